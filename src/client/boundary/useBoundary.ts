import { useCallback, useImperativeHandle, useRef, useState, type ForwardedRef } from "react";
import type { Boundary } from "./BoundaryPortal";

/** Opens a boundary on a host element as soon as that is mounted, so that its content is there before paint. */
export function useBoundary<Host extends Element>(
  forwardedRef: ForwardedRef<Host>,
  open: (host: Host) => Boundary | undefined,
): [boundary: Boundary | undefined, hostRef: (host: Host | null) => void] {
  const mounted = useRef<Host | null>(null);
  const [boundary, setBoundary] = useState<Boundary>();
  useImperativeHandle(forwardedRef, () => mounted.current!, []);

  const refresh = useCallback(() => {
    const opened = mounted.current ? open(mounted.current) : undefined;
    setBoundary((current) => (current?.content === opened?.content ? current : opened));
  }, [open]);

  const hostRef = useCallback(
    (host: Host | null) => {
      mounted.current?.removeEventListener("load", refresh);
      mounted.current = host;
      if (!host) return;
      refresh();
      // A frame that is moved loads a new, blank document. React's own `onLoad` is off while it moves one.
      host.addEventListener("load", refresh);
    },
    [refresh],
  );
  return [boundary, hostRef];
}
