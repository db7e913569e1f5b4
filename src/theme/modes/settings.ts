export const SYSTEM = "system";

/** Where a defined theme keeps its settings, for the other entry points. */
export const SETTINGS = /* @__PURE__ */ Symbol.for("styled-foundry.modeSettings");

export type ColorScheme = "light" | "dark";

/** Modes of which exactly one is in force at any element. */
export interface Axis {
  name: string;
  /** The default first. */
  modes: [string, ...string[]];
  /** The modes that follow a media query while nothing is chosen. Among those that match, the last wins. */
  media: [mode: string, query: string][];
  /** The word in a saved choice that hands this axis back to its queries. */
  system: string;
}

/** One key of the `modes` option: a mode, or a combination of several. */
export interface ModeKey {
  key: string;
  modes: string[];
}

export interface ModeSettings {
  prefix: string;
  selector: string;
  attribute: string;
  storageKey: string | null;
  /** The default first. */
  modeNames: [string, ...string[]];
  /** Empty for a theme whose modes are one list. */
  axes: Axis[];
  /** The weakest first. */
  modeKeys: ModeKey[];
  /** Empty where no mode is dark. */
  colorSchemes: Map<string, ColorScheme>;
  /** In a theme with no axes, the mode that applies while the system prefers the colour scheme of its name. */
  systemMode: string | undefined;
}

/** The settings of a `defineTheme` result, or `undefined` for any other theme. */
export function settingsOf(theme: unknown): ModeSettings | undefined {
  return (theme as { [SETTINGS]?: ModeSettings } | undefined)?.[SETTINGS];
}

/** The names in a list such as `"dark compact"`, or in an object with a mode per axis. */
export function splitModes(modes: string | object | null | undefined): string[] {
  return (typeof modes === "string" ? modes : Object.values(modes ?? {}).join(" ")).match(/\S+/g) ?? [];
}

/** The mode that a list names on an axis. Of two, the one defined later wins. */
export function modeOn({ modes }: Axis, names: readonly string[]): string | undefined {
  return modes.filter((mode) => names.includes(mode)).pop();
}

/** The keys of `modes` that apply where some modes are named, the weakest first. */
export function appliedKeys({ axes, modeKeys }: ModeSettings, names: readonly string[]): string[] {
  const inForce = axes.length ? axes.map((axis) => modeOn(axis, names) ?? axis.modes[0]) : names;
  return modeKeys.filter(({ modes }) => modes.every((mode) => inForce.includes(mode))).map(({ key }) => key);
}

/** The names that a saved choice may hold: a list per axis, or one list. */
export function savedNames({ axes, modeNames }: ModeSettings): string[][] {
  return axes.length ? axes.map(({ modes, system }) => [...modes, system]) : [[...modeNames, SYSTEM]];
}
