import { reach } from "../../../data/listMaps";
import type { CheckedTheme } from "../../defined/checkTheme";
import { scopeAttribute } from "../../defined/overrideForm";
import { resolveToken } from "../../model/resolveToken";
import { aliasesOf, type ThemeToken } from "../../model/tokenModel";
import type { ModeKey } from "../../modes/settings";
import { INVALID } from "../../sheet/conditionalValues";
import { declaredValue } from "../../sheet/cssText";
import { layeredCases } from "../layer/layeredCases";
import type { Layer } from "../layer/mergeChanges";
import { createModeChoice } from "./modeChoice";
import { twinsFor } from "./twinsFor";

export interface Declarations {
  /** The rules that tell the values below which modes are in force. */
  switchRules: string;
  /** Each variable that the override touches, with the theme's own value. A browser replaces a `var()` where it is declared. */
  house: string[];
  /** The variables whose text the override changes. */
  own: string[];
}

/** A variable with the theme's own values. */
interface InHouse {
  declaration: string;
  /** The keys of `modes` that set it. */
  keys: ModeKey[];
  /** Whether the theme's own sheet may write it in a way that passes an override by. */
  isRespelled: boolean;
}

// This holds nothing of any override, so it can't outgrow the theme.
const knownByTheme = /* @__PURE__ */ new WeakMap<CheckedTheme, Map<ThemeToken, InHouse>>();

/** Works out the variables of an override. It reads only what the override sets, and the aliases of that. */
export function declareOverride(house: CheckedTheme, layer: Layer): Declarations {
  const choice = createModeChoice(layer.settings, scopeAttribute(house));
  const set = new Set([...layer.assignments.values()].flatMap((each) => [...each.keys()]));
  const touched = reach(set, house.resolver.followers);
  const { twins, originalOf, resolution, withTwinTarget } = twinsFor(house, touched);
  const isEntangled = (token: ThemeToken): boolean => house.entangled.has(originalOf(token));

  function valueOf(token: ThemeToken, from: Layer, trail: ThemeToken[] = []): string {
    const cases = layeredCases(house, from, originalOf(token));
    const texts = cases.map((each) => {
      const assignment = withTwinTarget(token, each.assignment);
      let css = declaredValue(
        resolveToken(token, assignment, resolution),
        cases.length > 1 ? INVALID : "initial",
      );
      // As in the theme's own sheet, aliases that could be taken for a circle are written out.
      for (const { target } of isEntangled(token) ? aliasesOf(assignment) : []) {
        const isCircle = target === token || trail.includes(target);
        if (isEntangled(target))
          css = css.replaceAll(`var(${target.variable})`, () =>
            isCircle ? INVALID : valueOf(target, from, [...trail, token]),
          );
      }
      return css;
    });
    return cases.length > 1 ? choice.among(cases.slice(1))(texts.slice(1), texts[0]!) : texts[0]!;
  }

  const nothing: Layer = { settings: house.settings, assignments: new Map() };
  const known = knownByTheme.get(house) ?? knownByTheme.set(house, new Map()).get(house)!;

  function inHouse(token: ThemeToken): InHouse {
    const cases = layeredCases(house, nothing, originalOf(token));
    const readsTwin = cases.some(({ assignment }) => withTwinTarget(token, assignment) !== assignment);
    const found = {
      declaration: `${token.variable}: ${valueOf(token, nothing)};`,
      keys: cases.slice(1),
      isRespelled: twins.has(token) || isEntangled(token) || readsTwin,
    };
    // The others call for twins and switches while they are written, so each override writes them anew.
    if (!found.isRespelled) known.set(token, found);
    return found;
  }

  const declarations: Omit<Declarations, "switchRules"> = { house: [], own: [] };
  function declare(token: ThemeToken): void {
    const { declaration, keys, isRespelled } = known.get(token) ?? inHouse(token);
    // This asks for the switches that a remembered declaration reads.
    if (keys.length) choice.among(keys);
    declarations.house.push(declaration);
    if (isRespelled || set.has(token)) declarations.own.push(`${token.variable}: ${valueOf(token, layer)};`);
  }
  for (const token of touched) if (token.variable) declare(token);
  // A twin may call for another, which this loop then reaches too.
  for (const twin of twins.keys()) declare(twin);
  return { ...declarations, switchRules: choice.rules() };
}
