import { QUOTED } from "../../../css/scanner";
import { SELF, type Rule } from "./compileRules";
import { effectsOf, mayTie, subjectOf, withoutBrackets } from "./ties";

const ATTRIBUTE = new RegExp(`\\[(?:${QUOTED.source}|[^\\]])*\\]`, "g");
const INNERMOST_CALL = /:([\w-]+)\(([^()]*)\)/;
const PSEUDO_ELEMENT = /::[\w-]+|:(before|after|first-line|first-letter)\b/g;

/** A selector's specificity, as one number. */
export function specificityOf(selector: string): number {
  const text = selector.replace(/\\./g, "x").replace(ATTRIBUTE, ".a");
  const [call, name = "", list = ""] = INNERMOST_CALL.exec(text) ?? [];
  if (call) {
    const [heaviest] = list.split(",").sort((a, b) => specificityOf(b) - specificityOf(a));
    const rest = name === "where" ? "" : /^(is|not|has)$/.test(name) ? ` ${heaviest} ` : `:${name}`;
    return specificityOf(text.replace(call, () => rest));
  }
  const weights = { "#": 1e6, ".": 1e3, ":": 1e3 } as Record<string, number>;
  const parts = text.replace(PSEUDO_ELEMENT, " a").match(/[#.:]?[\w-]+/g) ?? [];
  return parts.reduce((sum, part) => sum + (weights[part[0]!] ?? 1), 0);
}

/** One selector of a global style, with its declarations. */
export interface GlobalRule {
  selector: string;
  declarations: string;
}

export const tagIn = (subject: string): string | undefined => /^[a-z][\w-]*/i.exec(subject)?.[0];

/** Whether a selector is for whatever element is in some state, and not for those that an author has named or hidden. */
function isForAnyElement(selector: string): boolean {
  const subject = subjectOf(selector);
  const isNamed = /[.#]|:root|:host/.test(withoutBrackets(subject));
  return !isNamed && !/\[(data-|hidden\b)/.test(subject.replace(/:not\([^()]*\)/g, ""));
}

/** The rules of a global style that may reach a component by chance. `rules` are compiled as a component's would be. */
export function looseRules(rules: Rule[]): GlobalRule[] {
  return rules.flatMap(({ selectors, declarations }) =>
    selectors
      .map((selector) => ({ selector: selector.replace(SELF, "").trim(), declarations }))
      .filter(({ selector }) => isForAnyElement(selector) && specificityOf(selector) >= specificityOf(SELF)),
  );
}

/** Whether the order of a global rule and a component's rule may decide a value. `ownTag` is the component's, where that is known. */
export function tiesWithGlobal(global: GlobalRule, rule: Rule, ownTag: string | undefined): boolean {
  const globalSubject = subjectOf(global.selector);
  // A reset picks form controls by their type alone.
  const tags = tagIn(globalSubject) ?? (globalSubject.startsWith("[type") ? "input button" : undefined);
  const effectsWith = (selector: string, declarations: string): Set<string> =>
    effectsOf([{ ...rule, selectors: [selector], declarations }], "");
  return rule.selectors.some((selector) => {
    const subject = subjectOf(selector);
    const tag = tagIn(subject) ?? (subject.includes(SELF) ? ownTag : undefined);
    return (
      (!tag || !tags || tags.split(" ").includes(tag)) &&
      specificityOf(selector) === specificityOf(global.selector) &&
      mayTie(effectsWith(selector, rule.declarations), effectsWith(global.selector, global.declarations))
    );
  });
}
