import { safeText } from "./css/safeText";
import { CHECKED, checkTheme } from "./modes/checkTheme";
import { createRaw } from "./modes/createRaw";
import { createModeScript } from "./modes/modeScript";
import { readFromBrowser } from "./modes/readFromBrowser";
import { plainCss } from "./modes/resolveToken";
import { SETTINGS } from "./modes/settings";
import type { AxisLists, CheckedModes, DefinedTheme, Overrides, ThemeOptions } from "./modes/themeTypes";
import { readTwins, variableText } from "./modes/variableText";
import { createSheet } from "./sheet/createSheet";

type ModeOf<Axes extends AxisLists, Modes, DefaultMode> = keyof Axes extends never
  ? DefaultMode | `${keyof Modes & (string | number)}`
  : Axes[keyof Axes][number];

/**
 * Puts tokens on CSS variables, so that modes switch and nest with no re-render.
 *
 * @example
 * const brand = defineTheme({ color: { ink: "#111" } }, { modes: { dark: { color: { ink: "#eee" } } } });
 * brand.theme.color.ink; // var(--sf-color-ink, #111)
 * // <brand.GlobalStyle /> gives :root { --sf-color-ink: #111; } [data-mode~="dark"] { --sf-color-ink: #eee; }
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
): DefinedTheme<Tokens, NoInfer<ModeOf<Axes, Modes, DefaultMode>>, NoInfer<Axes>>;
export function defineTheme(
  tokens: object,
  options: ThemeOptions & { modes?: object | undefined } = {},
): unknown {
  const checked = checkTheme(tokens, options);
  const { settings, model, defaults, twinNeeds } = checked;
  const { css, GlobalStyle } = createSheet(checked);
  readTwins();

  return {
    theme: model.toTree((token) => {
      const resolved = defaults(token);
      if (!token.variable) return resolved.value;
      return variableText(token.variable, safeText(plainCss(resolved))!, twinNeeds.mixed.has(token));
    }),
    raw: createRaw(checked),
    resolve: (element?: Element): unknown => readFromBrowser(model, defaults, settings.selector, element),
    get css(): string {
      return css();
    },
    GlobalStyle,
    ModeScript: createModeScript(settings),
    modeNames: settings.modeNames,
    axes: options.axes ?? {},
    [SETTINGS]: settings,
    [CHECKED]: checked,
  };
}
