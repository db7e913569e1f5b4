import { addTo } from "../../data/listMaps";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { entangledTokens } from "../model/aliasGraph";
import type { Resolver } from "../model/createResolver";
import type { ThemeToken, TokenModel } from "../model/tokenModel";
import { resolveOverride } from "../modes/resolveOverride";
import type { ModeSettings } from "../modes/settings";
import { MAX_ALIAS_GROWTH } from "../tree/limits";
import { declaredValue } from "./cssText";
import type { Switches } from "./switches";

// A variable that nothing declares. It makes the whole value invalid, as `initial` would.
const INVALID = "var(--sf_unset)";

/** A value that holds where all of some modes are in force. */
export interface Case {
  modes: string[];
  css: string;
}

/** One value that is the last case in force, or else `otherwise`. */
export function strongestCase(
  settings: ModeSettings,
  switches: Switches,
  cases: Case[],
  otherwise: string,
): string {
  // Cases on the same axes exclude each other, so they can stand side by side.
  const byAxes = new Map<string, Case[]>();
  for (const each of cases) addTo(byAxes, axesOf(settings, each.modes).join(), each);
  return [...byAxes.values()].reduce((weaker, rivals) => {
    const chosen = rivals.map(({ modes, css }) => `var(${switches.allOf(modes).if}, ${css})`);
    return `${chosen.join(" ")} var(${switches.anyOf(rivals.map(({ modes }) => modes)).unless}, ${weaker})`;
  }, otherwise);
}

/** The places of the axes that some modes are on, in order. */
export function axesOf({ axes }: ModeSettings, modes: string[]): number[] {
  return axes.flatMap((axis, place) => (modes.some((mode) => axis.modes.includes(mode)) ? place : []));
}

/** Makes the function that gives a token's value in every combination of modes, as one text. */
export function conditionalValues(
  model: TokenModel,
  settings: ModeSettings,
  resolver: Resolver,
  switches: Switches,
): (token: ThemeToken) => string {
  const casesByToken = new Map<ThemeToken, Case[]>();
  for (const override of settings.overrides) {
    const { key, modes } = override;
    const tokens = [...model.modes.get(key)!.keys()];
    const resolution = resolveOverride(model, settings, resolver, override, tokens);
    for (const token of tokens)
      addTo(casesByToken, token, { modes, css: declaredValue(resolution(token), INVALID) });
  }
  const entangled = entangledTokens(resolver);

  function valueOf(token: ThemeToken, trail: ThemeToken[]): string {
    const cases = casesByToken.get(token) ?? [];
    let css = strongestCase(
      settings,
      switches,
      cases,
      declaredValue(resolver.base(token), cases.length ? INVALID : "initial"),
    );
    if (!entangled.has(token)) return css;

    // Some browsers count a circle even where one of its steps is a fallback that isn't used, so these aliases are written out.
    for (const target of new Set(resolver.targets.get(token))) {
      if (!entangled.has(target)) continue;
      const inner = target === token || trail.includes(target) ? INVALID : valueOf(target, [...trail, token]);
      css = css.replaceAll(`var(${target.variable})`, () => inner);
      if (css.length > MAX_ALIAS_GROWTH)
        fail(
          "defineTheme",
          `the modes alias ${quote(token.path)} back and forth between too many tokens. Give some of them values.`,
        );
    }
    return css;
  }

  return (token) => valueOf(token, []);
}
