import { safeText } from "../../../css/safeText";
import { variableText } from "../../../css/twins";
import { isGroup } from "../../../data/groups";
import type { CheckedTheme } from "../../../theme/defined/checkTheme";
import { plainCss, type Resolution, type Resolved } from "../../../theme/model/resolveToken";
import { allAssignments, type ThemeToken } from "../../../theme/model/tokenModel";
import { MEANS_ANOTHER_THING, wholeAlias } from "../../../theme/model/unitTwins";
import { resolveModeKey } from "../../../theme/modes/resolveModeKey";
import { memberCode } from "./code";
import { asConstant, isPrimitive, isUnknown, markUnknown, TokenText } from "./unknowns";

// No variable can be empty, or hold `!important`.
const FITS_NO_VARIABLE = /^\s*$|!/;

/** A place in the theme. */
export interface ThemePlace {
  path: string;
  code: string;
}

class Leaf {
  constructor(readonly token: ThemeToken) {}
}

/** The theme that a provider is promised to hold, in all its modes at once. */
export class ProvidedTheme {
  /** What `props.theme` is. What is the same in every mode and has no variable stands in it as it is. */
  readonly root: unknown;
  private readonly places = new WeakMap<object, ThemePlace>();
  private readonly resolutions: Resolution[];

  constructor(private readonly checked: CheckedTheme) {
    const { model, settings, resolver, defaults } = checked;
    const inModes = settings.modeKeys.map((each) => resolveModeKey(model, settings, resolver, each));
    this.resolutions = [defaults, ...inModes];
    const tree = model.toTree((token) => new Leaf(token));
    this.root = this.fill(tree, { path: "", code: "props.theme" });
  }

  /** Where a group is, if it is one of this theme's. */
  placeOf(group: unknown): ThemePlace | undefined {
    return this.places.get(group as object);
  }

  private fill(node: unknown, place: ThemePlace): unknown {
    if (node instanceof Leaf) return this.valueOf(node.token, place.code);
    if (!isGroup(node)) return node;
    const members = Object.keys(node).map((key) => {
      const path = place.path ? `${place.path}.${key}` : key;
      return [key, this.fill(node[key], { path, code: memberCode(place.code, key) })] as const;
    });
    for (const [key, value] of members) Object.defineProperty(node, key, { value });
    this.places.set(node, place);
    return members.some(([, value]) => isUnknown(value)) ? markUnknown(node) : node;
  }

  /** A token in each mode. One mode may point it at a token that another mode changes, so that token's values count too. */
  private inEveryMode(start: ThemeToken): Resolved[] {
    const tokens = new Set([start]);
    for (const token of tokens) {
      for (const mode of this.checked.model.modes.size > 1 ? allAssignments(this.checked.model) : []) {
        const alias = wholeAlias(mode.get(token));
        if (alias && !alias.isNegated) tokens.add(alias.target);
      }
    }
    return [...tokens].flatMap((token) => this.resolutions.map((resolution) => resolution(token)));
  }

  private valueOf(token: ThemeToken, code: string): unknown {
    const all = this.inEveryMode(token);
    const values = [...new Set(all.map(({ value }) => value))];
    const fits = values.every((value) => isPrimitive(value) && !FITS_NO_VARIABLE.test(String(value)));
    const isFaithful = fits && !values.some((value) => MEANS_ANOTHER_THING.test(String(value)));
    const twin = `${token.variable}_${isFaithful ? "number" : "plain"}`;
    const variableIf = (passes: (resolved: Resolved) => boolean): string | undefined =>
      token.variable && isFaithful && all.every(passes)
        ? variableText(token.variable, safeText(plainCss(all[0]!))!, false)
        : undefined;
    const text = new TokenText([
      {
        path: token.path,
        code,
        values,
        variable: variableIf(({ inPixels }) => !inPixels),
        variableInPixels: variableIf(({ inPixels, value }) => inPixels && typeof value === "number"),
        twin:
          token.variable && fits && values.length === 1
            ? variableText(twin, safeText(String(values[0]))!, false)
            : undefined,
        hasVariable: !!token.variable,
      },
    ]);
    return token.variable ? text : asConstant(text);
  }
}
