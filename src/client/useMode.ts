import {
  startTransition,
  useCallback,
  useEffect,
  useInsertionEffect,
  useState,
  useSyncExternalStore,
} from "react";
import { fail } from "../messages/fail";
import { settingsOf, type ModeSettings } from "../theme/modes/settings";
import type { ModeList } from "../theme/modes/themeTypes";
import { createModeStore, modeWithNoChoice, type ModeStore } from "./modes/modeStore";

const stores = /* @__PURE__ */ new WeakMap<ModeSettings, ModeStore>();

/** A theme's store is made on its first use in a browser. A server never asks for one, so requests share no choice. */
function storeFor(settings: ModeSettings): ModeStore {
  if (!stores.has(settings)) stores.set(settings, createModeStore(settings));
  return stores.get(settings)!;
}

/**
 * Reads a store, and leaves the server's value in a transition. React would leave it in an urgent render,
 * which replaces the HTML of any Suspense boundary below that is still hydrating with its fallback.
 */
function useStoreValue(subscribe: ModeStore["subscribe"], read: () => string, serverValue: string): string {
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

export interface ModeState<Mode extends string> {
  /** The choice, such as `"dark"` or `"system compact"`. */
  mode: ModeList<Mode | "system">;
  /** The choice, with `system` replaced by the mode that it gives now. */
  resolvedMode: ModeList<Mode>;
  /** Applies and saves a choice. */
  setMode: (mode: ModeState<Mode>["mode"]) => void;
}

/**
 * Reads and sets the page's mode. Only the components that call it re-render on a switch.
 *
 * @example
 * const { resolvedMode, setMode } = useMode(brand);
 * setMode("system compact"); // <html data-mode="system compact">
 */
export function useMode<Mode extends string>(theme: {
  readonly modeNames: readonly Mode[];
}): ModeState<Mode> {
  const settings = settingsOf(theme) ?? fail("useMode", "pass the result of defineTheme, not its `theme`.");
  const subscribe = useCallback((listener: () => void) => storeFor(settings).subscribe(listener), [settings]);
  const setMode = useCallback((modes: string) => storeFor(settings).setMode(modes), [settings]);
  const mode = useStoreValue(subscribe, () => storeFor(settings).mode(), modeWithNoChoice(settings));
  const resolvedMode = useStoreValue(
    subscribe,
    () => storeFor(settings).resolvedMode(),
    settings.modeNames[0],
  );

  // This applies the saved choice in an app that has no ModeScript. A layout effect would warn on a React 18 server.
  useInsertionEffect(() => storeFor(settings).apply(), [settings]);

  return { mode, resolvedMode, setMode } as ModeState<Mode>;
}
