import { safeText } from "../../css/safeText";
import { oneOf } from "../../messages/quote";
import { checkName, checkSetting, USE_WORDS } from "./checkSetting";
import { createAxes, orderModeKeys } from "./createAxes";
import type { ColorScheme, ModeSettings } from "./settings";
import type { ThemeOptions } from "./themeTypes";

type Modes = Pick<ModeSettings, "modeNames" | "axes" | "modeKeys" | "systemMode">;

function modesAsList(
  { defaultMode = "light", followSystem = true, media }: ThemeOptions,
  keys: string[],
): Modes {
  checkSetting("option", "media", !media, "It needs axes, which say what a choice replaces.");
  for (const name of keys)
    checkSetting("mode name", name, !/\S\s+\S/.test(name), "A combination of modes needs axes.");
  for (const name of [defaultMode, ...keys]) checkName("mode name", name);
  checkSetting(
    "mode name",
    defaultMode,
    !keys.includes(defaultMode),
    "It names the tokens as given: change defaultMode.",
  );
  const opposite = defaultMode === "dark" ? "light" : "dark";
  return {
    modeNames: [defaultMode, ...keys],
    axes: [],
    modeKeys: keys.map((key) => ({ key, modes: [key] })),
    systemMode: followSystem && keys.includes(opposite) ? opposite : undefined,
  };
}

function modesOnAxes(
  { axes: given = {}, defaultMode, followSystem = true, media = {} }: ThemeOptions,
  keys: string[],
): Modes {
  const axes = createAxes(given, media, followSystem);
  const agrees = !defaultMode || axes.some((axis) => axis.modes[0] === defaultMode);
  checkSetting("option", "defaultMode", agrees, "With axes, the first mode of each is its default.");
  const modeNames = axes.flatMap((axis) => axis.modes) as Modes["modeNames"];
  return { modeNames, axes, modeKeys: orderModeKeys(axes, keys), systemMode: undefined };
}

/** A mode named `dark` or `light` is of that scheme, unless the option says otherwise. */
function readColorSchemes(modeNames: string[], given: object): Map<string, ColorScheme> {
  const named = modeNames.filter((name) => name === "dark" || name === "light").map((name) => [name, name]);
  const schemes = new Map([...named, ...Object.entries(given).filter(([, scheme]) => scheme)] as [
    string,
    ColorScheme,
  ][]);
  for (const scheme of schemes.values())
    checkSetting("colour scheme", scheme, scheme === "dark" || scheme === "light", oneOf(["dark", "light"]));
  return [...schemes.values()].includes("dark") ? schemes : new Map();
}

/** Checks the options of `defineTheme`. `keys` are those of its `modes`. */
export function createSettings(options: ThemeOptions, keys: string[]): ModeSettings {
  const {
    prefix = "sf",
    selector = ":root",
    attribute = "data-mode",
    media = {},
    colorScheme = {},
  } = options;
  const { storageKey = `${prefix}-mode` } = options;
  checkSetting("prefix", prefix, /^[\w-]*$/.test(prefix), USE_WORDS);
  checkSetting("attribute", attribute, /^[a-z][\w-]*$/i.test(attribute), USE_WORDS);
  checkSetting(
    "selector",
    selector,
    selector && safeText(selector) === selector,
    'Use one such as ":root" or ":host".',
  );

  const modes = (Object.keys(options.axes ?? {}).length ? modesOnAxes : modesAsList)(options, keys);
  for (const [option, byMode] of Object.entries({ media, colorScheme })) {
    for (const name of Object.keys(byMode))
      checkSetting(`key of ${option}`, name, modes.modeNames.includes(name), oneOf(modes.modeNames));
  }
  return {
    ...modes,
    prefix,
    selector,
    attribute,
    storageKey,
    colorSchemes: colorScheme ? readColorSchemes(modes.modeNames, colorScheme) : new Map(),
  };
}
