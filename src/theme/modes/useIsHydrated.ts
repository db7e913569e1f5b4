import React from "react";

const subscribeToNothing = (): (() => void) => () => {};

/** It is false on a server and during hydration. So it is true at once in what a browser renders anew. */
export function useIsHydrated(): boolean {
  return React.useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
}
