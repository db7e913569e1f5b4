import { css } from "styled-components";
import { isKeyframes } from "../bridge/keyframes";
import { isVersion6 } from "../bridge/versions";
import { asMember } from "./asMember";
import { isStyleObject, normalizeStyles } from "./normalizeStyles";
import { isThemeOnly, mapResult, themeOnly } from "./themeOnly";
import { withUnit } from "./units";

/** Tells a key that is a selector or an at-rule from a property. */
export const SELECTOR = /[&@:.#*>[ ,]/;

/** A property's value, where a token has its unit. */
export function prepareValue(value: unknown, property: string, isToken = false): unknown {
  if (typeof value === "function")
    return mapResult(value as () => unknown, (result) => prepareValue(result, property, isThemeOnly(value)));
  if (!value) return value;
  if (typeof value !== "object") return withUnit(value as string | number, property, isToken);
  // styled-components injects the keyframes that a function returns, and throws on those that stand in an object.
  return isKeyframes(value) ? (): object => value : value;
}

function prepareMember(value: unknown, key: string): unknown {
  if (!value || isStyleObject(value)) return value;
  if (SELECTOR.test(key))
    return asMember(
      "",
      themeOnly(() => prepareStyles(value)),
    );
  // A number or a text that is written in place means what it says, unless it is a variable.
  return value === Object(value) || /^var\(/.test(value as string) ? prepareValue(value, key) : value;
}

/** The same styles, where tokens have their units, keyframes can be values, and any styles can stand under a selector. */
export function prepareObjects(styles: unknown): unknown {
  return normalizeStyles(styles, prepareMember);
}

/** Styles that a helper can return to styled-components. What needs no change is returned itself. */
export function prepareStyles(styles: unknown): unknown {
  if (typeof styles === "function") return mapResult(styles as () => unknown, prepareStyles);
  // A list is prepared item by item. In styled-components 7, an array with objects may be a `css` block, which must stay whole.
  if (Array.isArray(styles))
    return isVersion6() && styles.some(isStyleObject) ? styles.map(prepareStyles) : styles;
  const prepared = prepareObjects(styles);
  if (!isStyleObject(prepared)) return prepared;
  // styled-components runs the functions in a returned `css` block, and prints those in a returned object.
  const block = css(prepared as never);
  return prepared === styles && block.every((piece) => typeof piece === "string") ? styles : block;
}
