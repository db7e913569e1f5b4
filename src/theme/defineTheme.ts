import { createGlobalStyle } from "styled-components";
import { fail } from "../messages/fail";
import { oneOf, quote } from "../messages/quote";
import { createModeScript } from "./modes/modeScript";
import { readFromBrowser } from "./modes/readFromBrowser";
import { plainCss, resolveTokens, type Resolution } from "./modes/resolveTokens";
import { createSettings, SETTINGS, splitModes, type SettingOptions } from "./modes/settings";
import { createStylesheet } from "./modes/stylesheet";
import type { DefinedTheme, OnlyKnown, Overrides } from "./modes/themeTypes";
import { createTokenModel, type TokenModel } from "./modes/tokenModel";
import { addTwins } from "./modes/unitTwins";
import { readTwins, variableText } from "./modes/variableText";
import { isGroup } from "./tree/paths";
import { safeText } from "./css/safeText";

// Modes can be combined in very many ways, so `raw` remembers only this many results.
const MAX_REMEMBERED_COMBINATIONS = 64;

/** Equal lists give the same object, so that it hits the caches that are kept per theme. */
function createRaw(model: TokenModel, modeNames: string[]): (modes?: string) => unknown {
  const remembered = new Map<string, unknown>();
  return (modes) => {
    const given = splitModes(modes);
    for (const name of given) {
      if (!modeNames.includes(name)) fail("raw", `there is no mode ${quote(name)}. ${oneOf(modeNames)}`);
    }
    const applied = modeNames.slice(1).filter((name) => given.includes(name));
    const key = applied.join(" ");
    if (!remembered.has(key)) {
      if (remembered.size >= MAX_REMEMBERED_COMBINATIONS) remembered.clear();
      const resolution = resolveTokens(model, applied);
      remembered.set(
        key,
        model.toTree((token) => resolution.get(token)!.value),
      );
    }
    return remembered.get(key);
  };
}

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
>(
  tokens: Tokens,
  options?: SettingOptions<DefaultMode> & {
    /** Each mode's name, and the tokens that it changes. */
    modes?: (Modes & NoInfer<{ [Name in keyof Modes]: OnlyKnown<Modes[Name], Tokens> }>) | undefined;
  },
): DefinedTheme<Tokens, NoInfer<DefaultMode> | NoInfer<`${keyof Modes & (string | number)}`>>;
export function defineTheme(
  tokens: object,
  { modes = {}, ...options }: SettingOptions & { modes?: object | undefined } = {},
): unknown {
  if (!isGroup(tokens)) fail("defineTheme", `the tokens must be an object, not ${quote(tokens)}.`);
  const settings = createSettings(options, Object.keys(modes));
  const { modeNames } = settings;
  const model = createTokenModel(tokens, modes, settings.prefix);
  const resolveEachMode = (): Map<string, Resolution> =>
    new Map(modeNames.map((name, index) => [name, resolveTokens(model, index ? [name] : [])]));
  let resolutions = resolveEachMode();
  const twins = addTwins(model, [...resolutions.values()]);
  if (twins.count) resolutions = resolveEachMode();
  readTwins();
  const defaults = resolutions.get(modeNames[0])!;
  const css = createStylesheet(model, settings, resolutions);

  const defined = {
    theme: model.toTree((token) => {
      const resolved = defaults.get(token)!;
      if (!token.variable) return resolved.value;
      return variableText(token.variable, safeText(plainCss(resolved))!, twins.mixed.has(token));
    }),
    raw: createRaw(model, modeNames),
    resolve: (element?: Element): unknown => readFromBrowser(model, defaults, settings.selector, element),
    css,
    GlobalStyle: createGlobalStyle`${css}`,
    ModeScript: createModeScript(settings),
    modeNames,
  };
  return Object.assign(defined, { [SETTINGS]: settings });
}
