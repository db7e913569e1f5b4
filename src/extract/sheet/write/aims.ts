import { QUOTED } from "../../../css/scanner";
import { SELF, type Rule } from "./compileRules";
import { effectsOf, mayTie, subjectOf, withoutBrackets, type Effects } from "./ties";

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

const tagIn = (subject: string): string | undefined => /^[a-z][\w-]*/i.exec(subject)?.[0];

/** What one selector says of the element that it styles, and what it sets there. */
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
