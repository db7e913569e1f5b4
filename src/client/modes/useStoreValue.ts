import { startTransition, useEffect, useState, useSyncExternalStore } from "react";
import type { ModeStore } from "./modeStore";

/**
 * Reads a store, and leaves the server's value in a transition. React would leave it in an urgent render,
 * which replaces the HTML of any Suspense boundary below that is still hydrating with its fallback.
 */
export function useStoreValue(
  subscribe: ModeStore["subscribe"],
  read: () => string,
  serverValue: string,
): string {
  const [hydration, setHydration] = useState<{ isHeld?: boolean }>({});
  const value = useSyncExternalStore(
    subscribe,
    () => (hydration.isHeld ? serverValue : read()),
    () => {
      hydration.isHeld = true;
      return serverValue;
    },
  );
  useEffect(() => {
    if (read() === value) hydration.isHeld = false;
    else startTransition(() => setHydration({}));
  });
  return value;
}
