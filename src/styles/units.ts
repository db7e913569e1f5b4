import { addsPixels } from "../bridge/cssText";
import { toLength } from "../css/lengths";
import { asNumber } from "../css/twins";

type Value = string | number;

const takesPixels: Record<string, boolean> = {};

/** A bare number, or a variable that holds one, with the unit that a number in its place would get. `isToken` says that a token helper gave it. */
export function withUnit(value: Value, property: string, isToken: boolean): Value {
  // `line-clamp` and `grid-area` are missing from styled-components' list of properties that take no unit.
  takesPixels[property] ??=
    !/clamp|area/i.test(property) &&
    addsPixels(property.replace(/\b-(.)/g, (_, letter: string) => letter.toUpperCase()));
  if (takesPixels[property]) return toLength(value);
  return typeof value === "string" ? asNumber(value, property, isToken) : value;
}
