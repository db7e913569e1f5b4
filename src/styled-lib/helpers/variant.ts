import { isGroup, member } from "../../data/groups";
import type { StyleFunction, Props } from "../../styles/pieces";
import { reportMissing } from "../../theme/tokens/tokenSource";
import { callArguments, checkPath, malformed } from "../syntax/expression";
import { propSpelling, type Settings } from "../syntax/options";
import { METHODS_WITH_AMOUNT, METHODS_WITHOUT_AMOUNT } from "../values/colorMethods";
import { createThemeReader } from "../values/themeReader";

/** The names of the colours in the library's theme and in the context's. */
export function colorNames(themeKey: string, ...themes: unknown[]): string[] {
  const groups = themes.map((theme) => member(theme, themeKey)).filter(isGroup);
  return [...new Set(groups.flatMap((group) => Object.keys(group)))];
}

/** The colour that the props choose among some. Its own prop beats the flags. */
export function chosenVariant(settings: Settings): (props: Props, names: string[]) => string {
  const { VARIANT } = settings;
  const { keyed, flagged } = propSpelling(settings, "VARIANT");
  return (props, names) =>
    names.find((name) => name === keyed(props)) ||
    (VARIANT.asProp && flagged(props, names)) ||
    VARIANT.default;
}

export function createVariant(theme: object, settings: Settings): Record<string, unknown> {
  const { themeKey, mainKey, contrastKey, options, optionsAsProp } = settings.VARIANT;
  const source = { helperName: "variant", theme };
  const read = createThemeReader(source);
  const chosen = chosenVariant(settings);
  const { flagged, keyed } = propSpelling(settings, "VARIANT");

  function get(...args: unknown[]): StyleFunction {
    const [given, key, force] = callArguments("variant", args);
    const name = given ? checkPath("variant", given, given) : undefined;
    if (name?.includes(".")) return (props) => read(`${themeKey}.${name}`, props.theme);

    const ownShade = String(key ?? mainKey);
    const followsFlags = optionsAsProp && !force && ownShade !== contrastKey;
    return (props) => {
      const names = colorNames(themeKey, theme, props.theme);
      const wanted = name ?? keyed(props);
      if (wanted && typeof wanted === "string" && !names.includes(wanted)) {
        reportMissing(source, `${themeKey}.${wanted}.${ownShade}`, props.theme);
      }
      const color = name && names.includes(name) ? name : chosen(props, names);
      return read(
        `${themeKey}.${color}.${(followsFlags && flagged(props, options)) || ownShade}`,
        props.theme,
      );
    };
  }

  function adjusted(args: unknown[], adjust: (color: string) => unknown): StyleFunction {
    const readColor = get(...args);
    return (props) => {
      const color = readColor(props);
      return color ? adjust(String(color)) : undefined;
    };
  }

  const methods: Record<string, unknown> = { get };
  for (const shade of [mainKey, ...options]) methods[shade] = get(undefined, shade);
  for (const [name, adjust] of Object.entries(METHODS_WITHOUT_AMOUNT)) {
    methods[name] = (...args: unknown[]) => adjusted(args, adjust);
  }
  for (const [name, adjust] of Object.entries(METHODS_WITH_AMOUNT)) {
    methods[name] = (...args: unknown[]) => {
      const [given, ...color] = callArguments(`variant.${name}`, args);
      const amount = Number.parseFloat(String(given));
      if (!Number.isFinite(amount))
        malformed(`variant.${name}`, given, "Pass the amount first, as a number.");
      return adjusted(color, (value) => (adjust as (amount: number, color: string) => string)(amount, value));
    };
  }
  return methods;
}
