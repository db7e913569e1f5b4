import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { safeText } from "../css/safeText";

export const SYSTEM = "system";

/** Where a defined theme keeps its settings, for the other entry points. */
export const SETTINGS = /* @__PURE__ */ Symbol.for("styled-foundry.modeSettings");

/**
 * Each defined theme's attribute, with its default mode, for frames to mirror. The usual one is there
 * from the start, since a theme may be defined on the server alone.
 */
export const MODE_ATTRIBUTES = /* @__PURE__ */ new Map([["data-mode", "light"]]);

export interface SettingOptions<DefaultMode = string> {
  /** The name of the tokens as given. `"light"` by default. */
  defaultMode?: DefaultMode | undefined;
  /** The start of each variable's name. `"sf"` by default. */
  prefix?: string | undefined;
  /** Where the variables are declared: `":root"` by default, or `":host"`. */
  selector?: string | undefined;
  /** The attribute that lists an element's modes. `"data-mode"` by default. */
  attribute?: string | undefined;
  /** Where the choice is saved. The prefix plus `-mode` by default. */
  storageKey?: string | undefined;
  /** Whether a mode named `dark` follows the system. `true` by default. */
  followSystem?: boolean | undefined;
}

export interface ModeSettings {
  prefix: string;
  selector: string;
  attribute: string;
  storageKey: string;
  /** The default first. */
  modeNames: [string, ...string[]];
  /** The mode that applies while the system prefers the colour scheme of its name. */
  systemMode: string | undefined;
}

function check(what: string, value: string, isValid: boolean, advice: string): void {
  if (!isValid) fail("defineTheme", `the ${what} ${quote(value)} can't be used. ${advice}`);
}

export function createSettings(options: SettingOptions, otherModes: string[]): ModeSettings {
  const {
    defaultMode = "light",
    prefix = "sf",
    selector = ":root",
    attribute = "data-mode",
    followSystem = true,
  } = options;
  const words = "Use letters, digits, - and _.";
  check("prefix", prefix, /^[\w-]*$/.test(prefix), words);
  check("attribute", attribute, /^[a-z][\w-]*$/i.test(attribute), words);
  check(
    "selector",
    selector,
    !!selector && safeText(selector) === selector,
    'Use one such as ":root" or ":host".',
  );
  for (const name of [defaultMode, ...otherModes]) {
    check("mode name", name, /^[\p{L}\p{M}\p{N}_-]+$/u.test(name), words);
    check("mode name", name, name !== SYSTEM, "It stands for the system's colour scheme.");
  }
  check(
    "mode name",
    defaultMode,
    !otherModes.includes(defaultMode),
    "It names the tokens as given: change defaultMode.",
  );

  MODE_ATTRIBUTES.set(attribute, defaultMode);
  const opposite = defaultMode === "dark" ? "light" : "dark";
  return {
    prefix,
    selector,
    attribute,
    storageKey: options.storageKey ?? `${prefix}-mode`,
    modeNames: [defaultMode, ...otherModes],
    systemMode: followSystem && otherModes.includes(opposite) ? opposite : undefined,
  };
}

/** The settings of a `defineTheme` result, or `undefined` for any other theme. */
export function settingsOf(theme: unknown): ModeSettings | undefined {
  return (theme as { [SETTINGS]?: ModeSettings } | undefined)?.[SETTINGS];
}

export function splitModes(modes: string | null | undefined): string[] {
  return modes?.match(/\S+/g) ?? [];
}
