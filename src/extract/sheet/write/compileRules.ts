import { compile, serialize, stringify, type Element } from "stylis";
import { RUN_TIME_ID_SELECTOR } from "../../../bridge/sheetMarks";
import { isQuoted, scanner } from "../../../css/scanner";
import { OWNER, ownersIn, withoutOwners } from "../read/markedText";
import { UNKNOWN_ID } from "../read/NotStatic";
import { prefixedFirst, splitUpperBound } from "./minifierProof";

/** Stands in a selector for the class of the entry. */
export const SELF = ".sf-self-class";

/** A run of declarations from one entry. */
export interface Rule {
  owner: number;
  /** The at-rules around it, from the outermost in. */
  atRules: string[];
  selectors: string[];
  declarations: string;
}

export interface Compiled {
  rules: Rule[];
  /** What belongs to no element, such as `@font-face`. */
  globals: string[];
  /** For each of those, the entries that have a declaration in it. */
  globalOwners: number[][];
}

const NAMES_ANOTHER_INSTANCE = /&.*([\s>+~]|:has\().*&|:not\([^)]*&/;
// A space or a plus in one of these is no combinator.
const NO_COMBINATOR = scanner(/\[[^\]"']*\]?|:nth-[\w-]+\([^()&]*\)|,\s*/);
const AMPERSAND = scanner(/&\f?/);

const childrenOf = ({ children }: Element): Element[] => (Array.isArray(children) ? children : []);

function holdsSelf(element: Element): boolean {
  return element.type === "rule" ? String(element.props).includes(SELF) : childrenOf(element).some(holdsSelf);
}

/** A selector as its author wrote it. */
export const asWritten = (selector: string): string => selector.replaceAll(SELF, "&");

/** Whether a selector says that another element has the same styles, or lacks them. */
export function namesAnotherInstance(selector: string): boolean {
  return NAMES_ANOTHER_INSTANCE.test(asWritten(selector).replace(NO_COMBINATOR, ""));
}

export function namesRunTimeId(selector: string): boolean {
  const bare = selector.replace(NO_COMBINATOR, "");
  return RUN_TIME_ID_SELECTOR.test(bare) || bare.includes(UNKNOWN_ID);
}

/** Compiles marked text as styled-components would, and says which entry each declaration came from. */
export function compileRules(text: string): Compiled {
  const compiled: Compiled = { rules: [], globals: [], globalOwners: [] };

  function addRule(element: Element, atRules: string[]): void {
    // stylis leaves an `&` that is inside brackets, and styled-components replaces it.
    const selectors = (element.props as string[]).map((each) =>
      each.replace(AMPERSAND, (match) => (isQuoted(match) ? match : SELF)),
    );
    let owner = 0;
    let rule: Rule | undefined;
    // A helper that gives nothing in a property's place leaves a declaration with no name, which a browser would skip.
    for (const child of childrenOf(element).filter(
      ({ type, value }) => type === "decl" && value[0] !== ":",
    )) {
      if (child.props === OWNER) owner = Number(child.children);
      else if (rule?.owner === owner) rule.declarations += child.value;
      else compiled.rules.push((rule = { owner, atRules, selectors, declarations: child.value }));
    }
  }

  function visit(element: Element, atRules: string[]): void {
    if (!holdsSelf(element)) {
      const css = serialize([element], stringify);
      compiled.globals.push(wrap(atRules, withoutOwners(css)));
      compiled.globalOwners.push(ownersIn(css));
    } else if (element.type === "rule") addRule(element, atRules);
    else for (const child of childrenOf(element)) visit(child, [...atRules, element.value]);
  }

  for (const element of prefixedFirst(compile(`${SELF}{${text}}`))) visit(element, []);
  return compiled;
}

export function wrap(atRules: string[], css: string): string {
  return css && atRules.flatMap(splitUpperBound).reduceRight((inside, atRule) => `${atRule}{${inside}}`, css);
}
