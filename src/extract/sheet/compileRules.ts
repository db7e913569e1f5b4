import { compile, serialize, stringify, type Element } from "stylis";
import { RUN_TIME_ID_SELECTOR } from "../../bridge/sheetMarks";
import { isQuoted, scanner } from "../../css/scanner";
import { quote } from "../../messages/quote";
import type { Owner } from "./collectEntries";
import { OWNER } from "./markedText";
import { prefixedFirst, splitUpperBound } from "./minifierProof";
import { NotStatic } from "./NotStatic";

/** Stands in a selector for the class of the entry. */
export const SELF = ".sf-self-class";

/** A run of declarations from one entry. */
export interface Rule {
  owner: number;
  /** The at-rules around it, from the outermost in. */
  atRules: string[];
  selector: string;
  declarations: string;
}

export interface Compiled {
  rules: Rule[];
  /** What belongs to no element, such as `@font-face`. */
  globals: string[];
}

// An element has a class per entry, so no one of them can say that another element has the same styles, or lacks them.
const NAMES_ANOTHER_INSTANCE = /&.*([\s>+~]|:has\().*&|:not\([^)]*&/;
// A space or a plus in one of these is no combinator.
const NO_COMBINATOR = scanner(/\[[^\]"']*\]?|:nth-[\w-]+\([^()&]*\)|,\s*/);
const AMPERSAND = scanner(/&\f?/);

const childrenOf = ({ children }: Element): Element[] => (Array.isArray(children) ? children : []);

function holdsSelf(element: Element): boolean {
  return element.type === "rule" ? String(element.props).includes(SELF) : childrenOf(element).some(holdsSelf);
}

function checkSelector(selector: string, label: string): void {
  const written = selector.replaceAll(SELF, "&");
  const bare = written.replace(NO_COMBINATOR, "");
  if (NAMES_ANOTHER_INSTANCE.test(bare))
    throw new NotStatic(`${label} has the selector ${quote(written)}, which needs the instance's own class`);
  if (RUN_TIME_ID_SELECTOR.test(bare))
    throw new NotStatic(
      `${label} selects a component whose class is made at run time. Give that one a componentId`,
    );
}

/** Compiles a mixin's marked text as styled-components would, and says which entry each declaration came from. */
export function compileRules(text: string, owners: Owner[]): Compiled {
  const compiled: Compiled = { rules: [], globals: [] };

  function addRule(element: Element, atRules: string[]): void {
    // stylis leaves an `&` that is inside brackets, and styled-components replaces it.
    const selectors = (element.props as string[]).map((each) =>
      each.replace(AMPERSAND, (match) => (isQuoted(match) ? match : SELF)),
    );
    let owner = 0;
    let rule: Rule | undefined;
    for (const child of childrenOf(element).filter(({ type }) => type === "decl")) {
      if (child.props === OWNER) owner = Number(child.children);
      else if (rule?.owner === owner) rule.declarations += child.value;
      else {
        for (const selector of selectors) checkSelector(selector, owners[owner]!.label);
        rule = { owner, atRules, selector: selectors.join(), declarations: child.value };
        compiled.rules.push(rule);
      }
    }
  }

  function visit(element: Element, atRules: string[]): void {
    if (!holdsSelf(element)) {
      const css = serialize([element], stringify).replace(new RegExp(`${OWNER}:\\d+;`, "g"), "");
      compiled.globals.push(wrap(atRules, css));
    } else if (element.type === "rule") addRule(element, atRules);
    else for (const child of childrenOf(element)) visit(child, [...atRules, element.value]);
  }

  for (const element of prefixedFirst(compile(`${SELF}{${text}}`))) visit(element, []);
  return compiled;
}

export function wrap(atRules: string[], css: string): string {
  return css && atRules.flatMap(splitUpperBound).reduceRight((inside, atRule) => `${atRule}{${inside}}`, css);
}
