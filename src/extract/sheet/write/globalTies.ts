import { aimsOf, specificityOf, type Aim } from "./aims";
import { SELF, type Rule } from "./compileRules";
import { subjectOf, withoutBrackets } from "./ties";

/** One selector of a global style, with what it aims at. */
export interface GlobalRule {
  selector: string;
  aims: Aim[];
}

/** Whether a selector is for whatever element is in some state, and not for those that an author has named or hidden. */
function isForAnyElement(selector: string): boolean {
  const subject = subjectOf(selector);
  const isNamed = /[.#]|:root|:host/.test(withoutBrackets(subject));
  return !isNamed && !/\[(data-|hidden\b)/.test(subject.replace(/:not\([^()]*\)/g, ""));
}

function globalRuleOf(rule: Rule, selector: string): GlobalRule {
  const aims = aimsOf([{ ...rule, selectors: [selector] }], undefined);
  if (!subjectOf(selector).startsWith("[type")) return { selector, aims };
  // A reset picks form controls by their type alone.
  return { selector, aims: ["input", "button"].map((tag) => ({ ...aims[0]!, tag })) };
}

/** The rules of a global style that may reach a component by chance. `rules` are compiled as a component's would be. */
export function looseRules(rules: Rule[]): GlobalRule[] {
  return rules.flatMap((rule) =>
    rule.selectors
      .map((selector) => selector.replace(SELF, "").trim())
      .filter((selector) => isForAnyElement(selector) && specificityOf(selector) >= specificityOf(SELF))
      .map((selector) => globalRuleOf(rule, selector)),
  );
}
