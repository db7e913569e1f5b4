import { safeText } from "../css/safeText";
import { variableText } from "../css/twins";
import { checkOptions } from "../messages/checkOptions";
import { CHECKED, checkTheme } from "./defined/checkTheme";
import { createRaw } from "./defined/createRaw";
import { readFromBrowser } from "./defined/readFromBrowser";
import { readWithPixels } from "./defined/readWithPixels";
import { plainCss } from "./model/resolveToken";
import { createModeScript } from "./modes/modeScript";
import { announceToPage } from "./modes/pageThemes";
import { SETTINGS } from "./modes/settings";
import type {
  AxisLists,
  CheckedModes,
  DefinedTheme,
  Overrides,
  ThemeOptions,
  ValuesInModes,
} from "./modes/themeTypes";
import { createSheet } from "./sheet/createSheet";
import { noteDeprecations } from "./tokens/deprecatedTokens";
import type { OwnReader } from "./tree/themeContract";

const OPTION_NAMES = [
  "modes",
  "axes",
  "media",
  "colorScheme",
  "defaultMode",
  "prefix",
  "variableName",
  "selector",
  "attribute",
  "storageKey",
  "followSystem",
  "literal",
  "deprecated",
] satisfies (keyof ThemeOptions | "modes")[];

type ModeOf<Axes extends AxisLists, Modes, DefaultMode> = keyof Axes extends never
  ? DefaultMode | `${keyof Modes & (string | number)}`
  : Axes[keyof Axes][number];

/**
 * Puts tokens on CSS variables, so that modes such as dark switch and nest with no re-render. Render the
 * result's `GlobalStyle` once, and give its `theme` to `generateHelpers`.
 *
 * @example
 * ```ts
 * // appTheme.ts
 * import { defineTheme } from "styled-foundry";
 *
 * export const appTheme = defineTheme(
 *   { color: { ink: "#111", page: "#fff" } },
 *   { modes: { dark: { color: { ink: "#eee", page: "#111" } } } },
 * );
 *
 * // <appTheme.GlobalStyle /> sets this variable on :root, and again for [data-mode~="dark"].
 * export const ink = appTheme.theme.color.ink; // "var(--sf-color-ink, #111)"
 * ```
 *
 * @see The manual: docs/tokens.md
 */
export function defineTheme<
  Tokens extends object,
  Modes extends Record<string, Overrides<Tokens>> = Record<never, never>,
  DefaultMode extends string = "light",
  const Axes extends AxisLists = Record<never, never>,
>(
  tokens: Tokens,
  options?: ThemeOptions<DefaultMode, Axes, NoInfer<ModeOf<Axes, Modes, DefaultMode>>> & {
    /** Each mode's name, and the tokens that it changes. With axes, a key may combine several: `"globex dark"`. */
    modes?: (Modes & NoInfer<CheckedModes<Modes, Tokens, ModeOf<Axes, Modes, DefaultMode>>>) | undefined;
  },
): DefinedTheme<
  Tokens,
  NoInfer<ModeOf<Axes, Modes, DefaultMode>>,
  NoInfer<Axes>,
  NoInfer<ValuesInModes<Tokens, Modes>>
>;
export function defineTheme(
  tokens: object,
  options: ThemeOptions & { modes?: object | undefined } = {},
): unknown {
  if (process.env.NODE_ENV !== "production") checkOptions("defineTheme", options, OPTION_NAMES);
  const checked = checkTheme(tokens, options);
  const { settings, model, defaults, twinNeeds } = checked;
  const { css, component } = createSheet(checked);
  announceToPage(settings);

  const variables = model.toTree((token) => {
    const resolved = defaults(token);
    if (!token.variable) return resolved.value;
    return variableText(token.variable, safeText(plainCss(resolved))!, twinNeeds.mixed.has(token));
  });

  if (process.env.NODE_ENV !== "production")
    noteDeprecations("defineTheme", variables, options.deprecated, variables);

  return {
    theme: Object.defineProperty(variables, "~theme" satisfies keyof OwnReader, { value: readWithPixels }),
    raw: createRaw(settings, checked.valuesWith),
    resolve: (element?: Element): unknown => readFromBrowser(model, defaults, settings.selector, element),
    get css(): string {
      return css();
    },
    get GlobalStyle(): object {
      return component();
    },
    ModeScript: createModeScript(settings),
    modeNames: settings.modeNames,
    axes: options.axes ?? {},
    [SETTINGS]: settings,
    [CHECKED]: checked,
  };
}
