import type { Declaration, Rule } from "../css/rules";
import { seeSelectors, type SeenSelector } from "../css/selectors";
import { withContainerCondition } from "../where/container";
import { sharedLonghands } from "./overrides";

/** A declaration that reaches an element, or something near it, through one selector. */
export interface Found extends Declaration {
  rule: Rule;
  selector: SeenSelector;
}

/**
 * A rule's declarations. A browser merges and splits shorthands as it writes a rule out, so it is asked
 * for the property, and its answer follows the declarations that it comes from.
 */
export function declarationsFor({ declarations, sheet }: Rule, property: string): Declaration[] {
  if (!sheet.document) return declarations;
  const { style } = sheet.document.createElement("div");
  for (const each of declarations)
    style.setProperty(each.property, each.value, each.important ? "important" : "");
  const value = style.getPropertyValue(property);
  if (!value) return declarations;

  const answer = { property, value, important: !!style.getPropertyPriority(property) };
  const place = declarations.findLastIndex((each) => sharedLonghands(property, each.property).length) + 1;
  const before = declarations.slice(0, place).filter((each) => each.property !== property);
  return [...before, answer, ...declarations.slice(place)];
}

/** All that the rules of an element's classes declare, in order, ready for a question about one property. */
export function findDeclarations(rules: Rule[], classes: string[], property: string): Found[] {
  return rules
    .filter((rule) => classes.some((name) => rule.selector.includes(`.${name}`)))
    .map(withContainerCondition)
    .flatMap((rule) => {
      const selectors = seeSelectors(rule.selector, classes).filter(({ shape }) => shape.includes("&"));
      return declarationsFor(rule, property).flatMap((declaration) =>
        selectors.map((selector) => ({ ...declaration, rule, selector })),
      );
    });
}
