import { toText } from "../../../../messages/quote";
import { isObject, type JsonObject } from "../../../../files/json";

const STANDARD_KINDS = [
  "color",
  "dimension",
  "duration",
  "number",
  "fontFamily",
  "fontWeight",
  "cubicBezier",
  "strokeStyle",
  "border",
  "transition",
  "shadow",
  "gradient",
  "typography",
] as const;

/** How a value is turned into CSS. */
export type Kind =
  | (typeof STANDARD_KINDS)[number]
  | "lineHeight"
  | "letterSpacing"
  | "opacity"
  | "textCase"
  | "textDecoration"
  | "asset"
  | "composition"
  | "rem"
  | "angle"
  | "css"
  | "text";

const byLowerCase = (kinds: Record<string, Kind>): Map<string, Kind> =>
  new Map(
    Object.entries(kinds).flatMap(([names, kind]) =>
      names.split(" ").map((name) => [name.toLowerCase(), kind]),
    ),
  );

const STUDIO_TYPES = byLowerCase({
  "spacing sizing borderRadius borderWidth fontSizes paragraphSpacing paragraphIndent": "dimension",
  fontFamilies: "fontFamily",
  fontWeights: "fontWeight",
  lineHeights: "lineHeight",
  letterSpacing: "letterSpacing",
  boxShadow: "shadow",
  opacity: "opacity",
  textCase: "textCase",
  textDecoration: "textDecoration",
  asset: "asset",
  composition: "composition",
  "text other": "text",
});

const OTHER_TYPES = byLowerCase({
  ...Object.fromEntries(STANDARD_KINDS.map((kind) => [kind, kind])),
  "string boolean content alignment fontStyle textTransform": "text",
  "multiplier gradientStop ratio zIndex": "number",
  dropShadow: "shadow",
  textStyle: "typography",
  "angle rotation": "angle",
  "size space fontSize": "dimension",
  lineHeight: "lineHeight",
  time: "duration",
});

// A Figma variable is a bare number or string, and only its scopes say what of.
const FIGMA_SCOPES = byLowerCase({
  "CORNER_RADIUS WIDTH_HEIGHT GAP STROKE_FLOAT EFFECT_FLOAT FONT_SIZE LETTER_SPACING PARAGRAPH_SPACING PARAGRAPH_INDENT":
    "dimension",
  LINE_HEIGHT: "lineHeight",
  "FONT_WEIGHT FONT_STYLE": "fontWeight",
  FONT_FAMILY: "fontFamily",
  OPACITY: "opacity",
});

export function isStudioType(type: string | undefined): boolean {
  return STUDIO_TYPES.has(type?.toLowerCase() ?? "");
}

export function kindOfType(type: string): Kind | undefined {
  const name = type.toLowerCase().replace(/[-_ ]/g, "");
  return OTHER_TYPES.get(name) ?? STUDIO_TYPES.get(name);
}

export function kindOfScopes(scopes: unknown[]): Kind | undefined {
  const kinds = new Set(scopes.map((scope) => FIGMA_SCOPES.get(toText(scope).toLowerCase())));
  // A number that may also be a gap or a size is no ratio.
  if (kinds.has("dimension")) kinds.delete("lineHeight");
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

/** The items of a list that is written as an object with the keys 0, 1 and so on. */
export function numberedItems(value: unknown): JsonObject[] | undefined {
  const entries = isObject(value) ? Object.entries(value) : [];
  const isList =
    entries.length > 0 && entries.every(([key, item], index) => key === String(index) && isObject(item));
  return isList ? entries.map(([, item]) => item as JsonObject) : undefined;
}

export function isColorWithAlpha(value: JsonObject): boolean {
  return Object.keys(value).sort().join() === "alpha,color";
}

/** The kind that a value's shape shows, for a token with no known type. */
export function kindOfShape(value: unknown): Kind {
  const sample: unknown = Array.isArray(value) ? value[0] : (numberedItems(value)?.[0] ?? value);
  if (Array.isArray(value) && value.length === 4 && value.every((item) => typeof item === "number"))
    return "cubicBezier";
  if (!isObject(sample)) return typeof value === "number" ? "number" : "text";
  const has = (...keys: string[]): boolean => keys.some((key) => key in sample);
  if (has("x1") && has("y2")) return "cubicBezier";
  if (has("colorSpace", "hex") || (has("r") && has("g")) || isColorWithAlpha(sample)) return "color";
  if (has("unit")) return sample.unit === "ms" || sample.unit === "s" ? "duration" : "dimension";
  if (has("offsetX", "blur", "blurRadius") || (has("offset") && has("radius"))) return "shadow";
  if (has("position") && has("color")) return "gradient";
  if (has("fontFamily", "fontSize", "font-size")) return "typography";
  if (has("timingFunction")) return "transition";
  return has("style") && has("width") ? "border" : "composition";
}
