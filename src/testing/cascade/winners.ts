import type { Declaration, Rule } from "../css/rules";
import { seeSelectors, type SeenSelector } from "../css/selectors";
import { resets } from "./shorthands";
import type { Conditions } from "../where/parseWhere";

/** A declaration that reaches an element, or something near it, through one selector. */
export interface Found extends Declaration {
  rule: Rule;
  selector: SeenSelector;
}

/** A browser merges and splits shorthands as it writes a rule out, so it is asked for the property. */
function askBrowser(document: Document, { declarations }: Rule, property: string): Declaration[] {
  const { style } = document.createElement("div");
  for (const each of declarations)
    style.setProperty(each.property, each.value, each.important ? "important" : "");
  const value = style.getPropertyValue(property);
  return value ? [{ property, value, important: !!style.getPropertyPriority(property) }] : [];
}

/** A rule's declarations that set a property, directly or as a shorthand. */
export function declarationsFor(rule: Rule, property: string): Declaration[] {
  const { document } = rule.sheet;
  const asked = document ? askBrowser(document, rule, property) : [];
  return asked.length
    ? asked
    : rule.declarations.filter((each) => each.property === property || resets(each.property, property));
}

/** All that the rules of an element's classes declare, in order. With a property, only what sets it. */
export function findDeclarations(rules: Rule[], classes: string[], property?: string): Found[] {
  return rules
    .filter((rule) => classes.some((name) => rule.selector.includes(`.${name}`)))
    .flatMap((rule) => {
      const selectors = seeSelectors(rule.selector, classes).filter(({ shape }) => shape.includes("&"));
      const declarations = property ? declarationsFor(rule, property) : rule.declarations;
      return declarations.flatMap((declaration) =>
        selectors.map((selector) => ({ ...declaration, rule, selector })),
      );
    });
}

/** Positive where `a` is in the stronger layer, for normal declarations. Outside a layer is strongest. */
function compareLayers(a: number[], b: number[]): number {
  const depth = [...a, undefined].findIndex((place, index) => place !== b[index]);
  return depth < 0 ? 0 : Math.sign((a[depth] ?? Infinity) - (b[depth] ?? Infinity));
}

function strength(a: Found, b: Found): number {
  return (
    Number(a.important) - Number(b.important) ||
    compareLayers(a.rule.layer, b.rule.layer) * (a.important ? -1 : 1) ||
    a.selector.weight - b.selector.weight
  );
}

/** The winning declaration for each selector of the conditions. One that a shorthand resets is none. */
export function winners(
  found: Found[],
  property: string,
  { selectors, holdFor }: Conditions,
): (Found | undefined)[] {
  return selectors.map((wanted) => {
    const winner = found
      .filter(
        ({ selector }) =>
          selector.shape === wanted.shape &&
          Math.max(1, selector.weight) >= wanted.weight &&
          wanted.classes.every((name) => selector.classes.includes(name)),
      )
      .filter(({ rule }) => holdFor(rule))
      .sort(strength)
      .at(-1);
    return winner?.property === property ? winner : undefined;
  });
}
