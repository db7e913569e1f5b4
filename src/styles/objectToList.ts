import { css } from "styled-components";
import { declarationStart } from "../bridge/cssText";
import { isKeyframes } from "../bridge/keyframes";
import { standsForValue, type Group } from "../data/groups";
import { warnOnce } from "../messages/warn";
import { isStyleObject } from "./normalizeStyles";
import { CLOSE, isFunction } from "./pieces";
import { prepareObjects, prepareValue, SELECTOR } from "./prepareStyles";

// Spreading a `css` block leaves its numbered items in a style object, and spreading a mixin leaves its members.
const LEFT_BY_SPREAD = /^(\d+|extend|variantKeys|variantMap|defaultVariants|splitVariantProps)$/;

/** For each property that was met, the start of its declaration. */
const declarationStarts = /* @__PURE__ */ new Map<string, string>();

function reportLostMember(styles: object, key: string): void {
  warnOnce(styles, key, () =>
    key === "content"
      ? `content: "" is left out, as any empty value is. Write content: '""'.`
      : 'a css block or a text is spread into a style object, where it gives no CSS. Put it in a list with the object: [block, { color: "red" }].',
  );
}

function memberToList(key: string, value: unknown): unknown {
  let start = declarationStarts.get(key);
  if ((!value && typeof value !== "number") || (!start && LEFT_BY_SPREAD.test(key))) return undefined;
  if (isStyleObject(value) && !standsForValue(value)) return [`${key} {`, objectToList(value), "}"];
  if (!start) {
    if (SELECTOR.test(key)) return [`${key} {`, value, CLOSE, "}"];
    declarationStarts.set(key, (start = declarationStart(key)));
  }

  if (typeof value === "string" && !/^var\(/.test(value)) return `${start}${value};`;
  if (isFunction(value)) return [start, prepareValue(value, key), ";"];
  if (isKeyframes(value)) return [start, value, ";"];
  // styled-components knows the rest: which numbers get a unit, and which list is a `css` block.
  return css(prepareObjects({ [key]: value }) as never);
}

/**
 * An entry's style object as a nested list of text and interpolations. It leaves out the members that are no
 * styles. A cold page reads thousands of declarations, so the usual ones don't go through styled-components.
 */
export function objectToList(styles: Group): unknown[] {
  return Object.keys(styles).map((key) => {
    if ((key === "0" || (key === "content" && styles[key] === "")) && process.env.NODE_ENV !== "production")
      reportLostMember(styles, key);
    return memberToList(key, styles[key]);
  });
}
