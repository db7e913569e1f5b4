import { useCallback, useInsertionEffect, useMemo } from "react";
import { fail } from "../messages/fail";
import { settingsOf, splitModes, type ModeSettings } from "../theme/modes/settings";
import type { AxisLists, ModeList, ModesByAxis } from "../theme/modes/themeTypes";
import { shownModes, type ModeRequest } from "./modes/choices";
import { createModeStore, toSnapshot, type ModeStore } from "./modes/modeStore";
import { useStoreValue } from "./modes/useStoreValue";

const stores = /* @__PURE__ */ new WeakMap<ModeSettings, ModeStore>();

/** A theme's store is made on its first use in a browser. A server never asks for one, so requests share no choice. */
function storeFor(settings: ModeSettings): ModeStore {
  if (!stores.has(settings)) stores.set(settings, createModeStore(settings));
  return stores.get(settings)!;
}

/** The chosen mode, the mode in force, and `setMode`. `useMode` gives these for every theme. */
export interface ModeState<Mode extends string> {
  /** The choice, such as `"dark"` or `"system compact"`. */
  mode: ModeList<Mode | "system">;
  /** The choice, with `system` replaced by the mode that it gives now. */
  resolvedMode: ModeList<Mode>;
  /** Applies and saves a choice. */
  setMode: (mode: ModeState<Mode>["mode"]) => void;
}

/** What `useMode` returns: a `ModeState`, with the choice and the mode in force on each axis. */
export interface AxesState<Mode extends string, Axes extends AxisLists> extends ModeState<Mode> {
  /** Each axis's choice, or else the page's own mode. An axis that follows its queries has `system`. */
  axes: { readonly [Name in keyof Axes]: Axes[Name][number] | "system" };
  /** The mode that is in force on each axis. */
  resolvedAxes: { readonly [Name in keyof Axes]: Axes[Name][number] };
  /** Applies and saves a choice. An object changes only its axes, and `null` removes one's choice. */
  setMode: (mode: ModeList<Mode | "system"> | ModesByAxis<Axes, "system" | null>) => void;
}

/**
 * Reads and sets the page's mode, for a theme from `defineTheme`. A switch re-renders only the components
 * that call this hook. Where the theme has axes, `setMode({ scheme: "dark" })` changes one axis and keeps the
 * others.
 *
 * @example
 * ```tsx
 * import { useMode } from "styled-foundry/client";
 * import { appTheme } from "./appTheme";
 *
 * export default function ModeSwitch() {
 *   const { resolvedMode, setMode } = useMode(appTheme);
 *   const next = resolvedMode === "dark" ? "light" : "dark";
 *   return <button onClick={() => setMode(next)}>Switch to {next}</button>;
 * }
 * ```
 *
 * @see The manual: docs/modes.md#switching
 */
export function useMode<Mode extends string, Axes extends AxisLists = Record<never, never>>(theme: {
  readonly modeNames: readonly Mode[];
  readonly axes?: Axes;
}): AxesState<Mode, Axes> {
  const settings = settingsOf(theme) ?? fail("useMode", "pass the result of defineTheme, not its `theme`.");
  const subscribe = useCallback((listener: () => void) => storeFor(settings).subscribe(listener), [settings]);
  const setMode = useCallback((choice: ModeRequest) => storeFor(settings).setMode(choice), [settings]);
  const onServer = toSnapshot(settings, shownModes(settings, [], []), () => false);
  const snapshot = useStoreValue(subscribe, () => storeFor(settings).snapshot(), onServer);

  // This applies the saved choice in an app that has no ModeScript. A layout effect would warn on a React 18 server.
  useInsertionEffect(() => storeFor(settings).apply(), [settings]);

  return useMemo(() => {
    const [shown, resolved] = snapshot.split("/").map(splitModes) as [string[], string[]];
    const byAxis = (names: string[]): object =>
      Object.fromEntries(settings.axes.map(({ name }, place) => [name, names[place]]));
    const mode = [...new Set(shown)].join(" ");
    return {
      mode,
      resolvedMode: resolved.join(" "),
      axes: byAxis(shown),
      resolvedAxes: byAxis(resolved),
      setMode,
    };
  }, [snapshot, settings, setMode]) as AxesState<Mode, Axes>;
}
