import { isLengthName, normalizedName } from "../../css/properties/lengthProperties";
import { GROUP_NAMES } from "./groupNames";

// A group with one of these names holds plain numbers, at any depth.
const UNITLESS_GROUP = /^(lineheights?|fontweights?|zindex|zindices|opacity|opacities|aspectratios?)$/;
// A group with one of these names may well hold lengths, so only a token with such a name is a plain number.
const UNITLESS_PROPERTY =
  /^(order|flex(grow|shrink)?|columns|columncount|grid(row|column)(start|end)?|scale|zoom|(webkit)?lineclamp)$/;

/** Whether a path is in the spacing, radius or font-size group, which hold nothing but lengths. */
export function isInLengthGroup([group]: readonly string[]): boolean {
  const { spacing, radius, fontSize } = GROUP_NAMES;
  return [...spacing, ...radius, ...fontSize].some((name) => name === group);
}

/**
 * Whether a bare number at a path is in pixels. In a template a variable can't take a unit later,
 * so it gets the one that its path suggests.
 */
export function isLengthPath(keys: readonly string[]): boolean {
  const names = keys.map(normalizedName);
  // `zIndex.top` is no length, and neither is `fontSize.body.lineHeight`.
  if (names.some((name) => UNITLESS_GROUP.test(name))) return false;
  if (isInLengthGroup(keys)) return true;
  return !UNITLESS_PROPERTY.test(names.at(-1)!) && names.some(isLengthName);
}
