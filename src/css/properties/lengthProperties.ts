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

/** A name in lower case, without its hyphens. */
export const normalizedName = (key: string): string => key.replaceAll("-", "").toLowerCase();

let lengthProperty: RegExp | undefined;

/** `isLengthProperty`, for a name that `normalizedName` gave. */
export function isLengthName(normalized: string): boolean {
  lengthProperty ??= new RegExp(`^(${lengthProperties().join("|")})$`);
  return lengthProperty.test(normalized);
}

/** Whether a name, in any spelling, is that of a CSS property whose numbers are lengths. */
export function isLengthProperty(name: string): boolean {
  return isLengthName(normalizedName(name));
}
