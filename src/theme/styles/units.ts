import { css } from "styled-components";
import { toLength } from "../css/lengths";
import { twinReaders } from "../css/twinReaders";

type Value = string | number;

/** Whether styled-components adds `px` to a number for this property. It knows names in camel case only. */
function takesPixels(property: string): boolean {
  const camelCase = property.replace(/\b-(.)/g, (_, letter: string) => letter.toUpperCase());
  // `line-clamp` and `grid-area` take plain numbers, but are missing from its list.
  return !/clamp|area/i.test(property) && /1px/.test(String(css({ [camelCase]: 1 })));
}

/** A bare number, or a variable that holds one, with the unit that a number in its place would get. */
export function withUnit(value: Value, property: string): Value {
  return takesPixels(property) ? toLength(value) : (twinReaders.asNumber?.(value, property) ?? value);
}
