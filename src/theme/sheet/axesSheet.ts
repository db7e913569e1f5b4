import { addTo, reach } from "../../data/listMaps";
import type { Resolver } from "../model/createResolver";
import type { ThemeToken, TokenModel } from "../model/tokenModel";
import type { ModeSettings } from "../modes/settings";
import { schemeRules, switchedSchemeRule } from "./colorSchemes";
import { axesOf, conditionalValues } from "./conditionalValues";
import { mediaRule, rule } from "./cssText";
import { naming, namingWithin } from "./selectors";
import { createSwitches, type Switches } from "./switches";

// An element that names a mode only flips that axis's switches, and inherits the others. Each token has one
// value that reads the switches. It is declared again wherever an axis that it depends on changes.

/** For each token that varies, the places of the axes that it or its aliases depend on. */
function axesByToken(
  model: TokenModel,
  settings: ModeSettings,
  { followers }: Resolver,
): Map<ThemeToken, number[]> {
  const found = new Map<ThemeToken, number[]>();
  settings.axes.forEach((axis, place) => {
    const setters = settings.modeKeys.filter(({ modes }) => modes.some((mode) => axis.modes.includes(mode)));
    const assigned = setters.flatMap(({ key }) => [...model.modes.get(key)!.keys()]);
    for (const token of reach(assigned, followers)) addTo(found, token, place);
  });
  return found;
}

/** The switches start at the top even where the tokens don't, so that the modes on `<html>` count. */
export function switchRoot({ selector }: ModeSettings): string {
  return selector === ":host" ? selector : ":root";
}

/** The rules that flip the switches: the defaults, then the queries, then the modes that an element names. */
export function switchRules(settings: ModeSettings, { declarationsFor }: Switches): string[] {
  const root = switchRoot(settings);
  return settings.axes.flatMap((axis) => [
    rule(root, declarationsFor(axis, axis.modes[0])),
    ...axis.media.map(([mode, query]) => mediaRule(query, rule(root, declarationsFor(axis, mode)))),
    ...axis.modes.map((mode) => rule(namingWithin(settings, mode), declarationsFor(axis, mode))),
  ]);
}

/** The rules for a theme with axes. They grow with what is defined, and not with the product of the axes. */
export function axesSheet(model: TokenModel, settings: ModeSettings, resolver: Resolver): string {
  const { axes, selector } = settings;
  const declarationsBySelector = new Map<string, string[]>();
  const selectorsByAxes = new Map<string, string>();

  function declare(start: string, places: number[], declaration: string): void {
    const key = start + places.join();
    if (!selectorsByAxes.has(key)) {
      const named = places.flatMap((place) => axes[place]!.modes.map((mode) => naming(settings, mode)));
      selectorsByAxes.set(key, [start, ...named].join(", "));
    }
    addTo(declarationsBySelector, selectorsByAxes.get(key)!, declaration);
  }

  const switches = createSwitches(settings, (modes, declaration) =>
    declare(switchRoot(settings), axesOf(settings, modes), declaration),
  );

  const schemes = [...schemeRules(settings), switchedSchemeRule(settings, switches)];
  const valueOf = conditionalValues(model, settings, resolver, switches);
  const varying = axesByToken(model, settings, resolver);
  for (const token of model.defaults.keys()) {
    if (token.variable) declare(selector, varying.get(token) ?? [], `${token.variable}: ${valueOf(token)};`);
  }

  const tokenRules = [...declarationsBySelector].map(([where, declarations]) => rule(where, declarations));
  return [...switchRules(settings, switches), ...schemes, ...tokenRules].join("");
}
