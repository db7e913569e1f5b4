import { SELF, type Rule } from "./compileRules";
import { specificityOf, tagIn } from "./globalTies";
import { effectsOf, mayTie, subjectOf, withoutBrackets, type Effects } from "./ties";

/** What one selector of a component says of the element that it styles, and what it sets there. */
export interface Aim {
  /** Whether that is the component's own element. */
  isOwn: boolean;
  tag: string | undefined;
  classes: string[];
  specificity: number;
  effects: Effects;
}

/** `ownTag` is the component's, where that is known. */
export function aimsOf(rules: Rule[], ownTag: string | undefined): Aim[] {
  return rules.flatMap((rule) =>
    rule.selectors.map((selector) => {
      const subject = subjectOf(selector);
      const isOwn = subject.includes(SELF);
      return {
        isOwn,
        tag: tagIn(subject) ?? (isOwn ? ownTag : undefined),
        classes: withoutBrackets(subject.replaceAll(SELF, "")).match(/(?<=\.)[\w-]+/g) ?? [],
        specificity: specificityOf(selector),
        effects: effectsOf([{ ...rule, selectors: [selector] }], ""),
      };
    }),
  );
}

/** Whether the order of two rules may decide a value, if they reach one element. */
export function aimsTie(first: Aim, second: Aim): boolean {
  return (
    first.specificity === second.specificity &&
    (!first.tag || !second.tag || first.tag === second.tag) &&
    mayTie(first.effects, second.effects)
  );
}
