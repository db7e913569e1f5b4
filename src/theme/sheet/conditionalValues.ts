import { addTo } from "../../data/listMaps";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { entangledTokens } from "../model/aliasGraph";
import type { Resolver } from "../model/createResolver";
import type { ThemeToken, TokenModel } from "../model/tokenModel";
import { resolveModeKey } from "../modes/resolveModeKey";
import type { ModeSettings } from "../modes/settings";
import { MAX_ALIAS_GROWTH } from "../tree/limits";
import { declaredValue } from "./cssText";
import type { Switches } from "./switches";

// A variable that nothing declares. It makes the whole value invalid, as `initial` would.
export const INVALID = "var(--sf_unset)";

/** A value that holds where all of some modes are in force. */
export interface Case {
  modes: string[];
  css: string;
}

/** Makes one value from a text for each of some cases, and a text for where none of them holds. */
export type Chooser = (texts: string[], otherwise: string) => string;

/** The chooser of the last case in force. Many tokens have the same cases, and can share one. */
export function strongestAmong(
  settings: ModeSettings,
  switches: Switches,
  cases: Pick<Case, "modes">[],
): Chooser {
  // Cases on the same axes exclude each other, so they can stand side by side.
  const byAxes = new Map<string, { modes: string[]; place: number }[]>();
  cases.forEach(({ modes }, place) => addTo(byAxes, axesOf(settings, modes).join(), { modes, place }));
  const ranks = [...byAxes.values()].map((rivals) => ({
    chosen: rivals.map(({ modes, place }) => ({ name: switches.allOf(modes).if, place })),
    unless: switches.anyOf(rivals.map(({ modes }) => modes)).unless,
  }));
  return (texts, otherwise) =>
    ranks.reduce(
      (weaker, { chosen, unless }) =>
        `${chosen.map(({ name, place }) => `var(${name}, ${texts[place]})`).join(" ")} var(${unless}, ${weaker})`,
      otherwise,
    );
}

/** One value that is the last case in force, or else `otherwise`. */
export function strongestCase(
  settings: ModeSettings,
  switches: Switches,
  cases: Case[],
  otherwise: string,
): string {
  return strongestAmong(
    settings,
    switches,
    cases,
  )(
    cases.map(({ css }) => css),
    otherwise,
  );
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
  for (const modeKey of settings.modeKeys) {
    const { key, modes } = modeKey;
    const tokens = [...model.modes.get(key)!.keys()];
    const resolution = resolveModeKey(model, settings, resolver, modeKey, tokens);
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
