import { GROUP_NAMES } from "../tree/groupNames";

const SIDE = "(top|right|bottom|left|(block|inline)(start|end)?)";
const CORNER = "((top|bottom)(left|right)|(start|end){2})";

// The names are in lower case and have no hyphens, so that `fontSize` and `font-size` both match.
const lengthProperties = (): string[] => [
  `(scroll)?(margin|padding)${SIDE}?`,
  `inset${SIDE}?|top|right|bottom|left`,
  "(min|max)?(width|height|(block|inline)size)",
  `border${SIDE}?(width)?|border${CORNER}?radius|borderspacing`,
  "outline(width|offset)?",
  "(grid)?(row|column)?gap|column(rule)?width|flexbasis",
  "fontsize|(letter|word)spacing|textindent|textunderlineoffset|textdecorationthickness|verticalalign",
  "grid(auto|template)(rows|columns)|(transform|perspective)origin|containintrinsic(size|width|height)|(webkit)?textstrokewidth",
  "(background|mask|object)position[xy]?|(background|mask)size|perspective|translate|shapemargin",
];

// A group with one of these names holds plain numbers, at any depth.
const UNITLESS_GROUP = /^(lineheights?|fontweights?|zindex|zindices|opacity|opacities|aspectratios?)$/;
// A group with one of these names may well hold lengths, so only a token with such a name is a plain number.
const UNITLESS_PROPERTY =
  /^(order|flex(grow|shrink)?|columns|columncount|grid(row|column)(start|end)?|scale|zoom|(webkit)?lineclamp)$/;

const normalized = (key: string): string => key.replaceAll("-", "").toLowerCase();

let lengthProperty: RegExp | undefined;

function isLengthName(normalizedName: string): boolean {
  lengthProperty ??= new RegExp(`^(${lengthProperties().join("|")})$`);
  return lengthProperty.test(normalizedName);
}

/** Whether a name, in any spelling, is that of a CSS property whose numbers are lengths. */
export function isLengthProperty(name: string): boolean {
  return isLengthName(normalized(name));
}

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
  const names = keys.map(normalized);
  // `zIndex.top` is no length, and neither is `fontSize.body.lineHeight`.
  if (names.some((name) => UNITLESS_GROUP.test(name))) return false;
  if (isInLengthGroup(keys)) return true;
  return !UNITLESS_PROPERTY.test(names.at(-1)!) && names.some(isLengthName);
}
