import { css } from "styled-components";
import { toLength } from "../css/lengths";
import { asNumber } from "../css/twins";

type Value = string | number;

const takesPixels: Record<string, boolean> = {};

/** A bare number, or a variable that holds one, with the unit that a number in its place would get. `isToken` says that a token helper gave it. */
export function withUnit(value: Value, property: string, isToken: boolean): Value {
  // styled-components is asked, in camel case as it wants. `line-clamp` and `grid-area` are missing from its list.
  takesPixels[property] ??=
    !/clamp|area/i.test(property) &&
    /1px/.test(
      css({ [property.replace(/\b-(.)/g, (_, letter: string) => letter.toUpperCase())]: 1 }).join(""),
    );
  if (takesPixels[property]) return toLength(value);
  return typeof value === "string" ? asNumber(value, property, isToken) : value;
}
