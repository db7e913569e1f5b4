import { longhandsOf } from "../../../css/properties/shorthands";
import { QUOTED } from "../../../css/scanner";
import { SELF, type Rule } from "./compileRules";

// Two rules tie where their order decides a value. These tests may see a tie where there is none, but never miss one.

/** What some rules set: properties, each after the box that gets it. */
export type Effects = Set<string>;

const INNERMOST_BRACKETS = new RegExp(`${QUOTED.source}|\\([^()]*\\)|\\[[^[\\]]*\\]`, "g");

/** A selector of the same length, in which whatever is in brackets or quotes is blotted out. */
export function withoutBrackets(selector: string): string {
  const blotted = selector.replace(INNERMOST_BRACKETS, (match) => "%".repeat(match.length));
  return blotted === selector ? selector : withoutBrackets(blotted);
}

/** The part of a selector that describes the element which it styles. */
export function subjectOf(selector: string): string {
  return selector.slice(withoutBrackets(selector).search(/[^\s>+~]*$/));
}

/** The writing mode decides which side or size a logical property sets, so all of them count as one. */
function withoutSides(longhand: string): string {
  if (longhand.startsWith("--")) return longhand;
  return longhand
    .replace(/^-\w+-/, "")
    .replace(/^(top|right|bottom|left)$/, "inset")
    .replace(/(^|(?<=^m..-|intrinsic-))(width|height|(inline|block)-size)$/, "size")
    .replace(/-(top|right|bottom|left|inline|block|start|end|x|y)\b/g, "");
}

function propertiesOf(declarations: string): string[] {
  const names = declarations.match(/(?<=^|;)[\w-]+(?=:)/g) ?? [];
  return names
    .flatMap((name) => longhandsOf(name.startsWith("--") ? name : name.toLowerCase()))
    .map(withoutSides);
}

/** What some rules set. `self` is the class whose elements count as the component's own. */
export function effectsOf(rules: Rule[], self = SELF): Effects {
  const effects = rules.flatMap(({ selectors, declarations }) =>
    selectors.flatMap((selector) => {
      const subject = subjectOf(selector);
      const pseudoElement = /(?<=::)[\w-]+|(?<=:)(before|after|first-l\w+)/.exec(subject)?.[0] ?? "";
      const box = `${subject.includes(self) ? "&" : "*"}${pseudoElement}`;
      return propertiesOf(declarations).map((property) => `${box} ${property}`);
    }),
  );
  return new Set(effects);
}

export function mayTie(first: Effects, second: Effects): boolean {
  const resetsAll = (own: Effects, other: Effects): boolean =>
    other.size > 0 && [...own].some((each) => each.endsWith(" all"));
  return (
    [...first].some((effect) => second.has(effect)) || resetsAll(first, second) || resetsAll(second, first)
  );
}

/** Whether a rule is the component's plain declarations, in no block. */
export function isPlain({ selectors, atRules }: Rule): boolean {
  return !atRules.length && selectors.join() === SELF;
}
