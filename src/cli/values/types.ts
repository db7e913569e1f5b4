import { at, isObject } from "../read/json";
import type { SourceToken } from "../source/tokenTree";
import { replaceAliases } from "./aliases";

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
  "string boolean content": "text",
  "size space fontSize": "dimension",
  lineHeight: "lineHeight",
  time: "duration",
  "cubic-bezier": "cubicBezier",
});

// A Figma variable is a bare number or string, and only its scopes say what of.
const FIGMA_SCOPES = byLowerCase({
  "CORNER_RADIUS WIDTH_HEIGHT GAP STROKE_FLOAT EFFECT_FLOAT FONT_SIZE LINE_HEIGHT LETTER_SPACING PARAGRAPH_SPACING PARAGRAPH_INDENT":
    "dimension",
  "FONT_WEIGHT FONT_STYLE": "fontWeight",
  FONT_FAMILY: "fontFamily",
  OPACITY: "opacity",
});

export function isStudioType(type: string | undefined): boolean {
  return STUDIO_TYPES.has(type?.toLowerCase() ?? "");
}

export function kindOfType(type: string): Kind | undefined {
  return OTHER_TYPES.get(type.toLowerCase()) ?? STUDIO_TYPES.get(type.toLowerCase());
}

export function kindOfScopes({ extensions }: SourceToken): Kind | undefined {
  const scopes = at(extensions, "com.figma.scopes") ?? at(extensions, "com.figma", "scopes");
  const kinds = new Set(
    Array.isArray(scopes) ? scopes.map((scope) => FIGMA_SCOPES.get(String(scope).toLowerCase())) : [],
  );
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

/** The kind that a value's shape shows, for a token with no known type. */
export function kindOfShape(value: unknown): Kind {
  const sample: unknown = Array.isArray(value) ? value[0] : value;
  if (Array.isArray(value) && value.length === 4 && value.every((item) => typeof item === "number"))
    return "cubicBezier";
  if (!isObject(sample)) return typeof value === "number" ? "number" : "text";
  const has = (...keys: string[]): boolean => keys.some((key) => key in sample);
  if (has("colorSpace", "hex") || (has("r") && has("g"))) return "color";
  if (has("unit")) return sample.unit === "ms" || sample.unit === "s" ? "duration" : "dimension";
  if (has("offsetX", "blur")) return "shadow";
  if (has("position") && has("color")) return "gradient";
  if (has("fontFamily", "fontSize")) return "typography";
  if (has("timingFunction")) return "transition";
  return has("style") && has("width") ? "border" : "composition";
}

/** The kind of a Style Dictionary token, which has no type. Its first key is its category. */
export function kindOfCategory({ keys: [category], path, value }: SourceToken): Kind {
  const isNumeric =
    typeof value !== "object" && /^[\d.\s*/+()-]*[\d)]$/.test(replaceAliases(String(value), () => "1"));
  const isMaths = isNumeric && /[*+]/.test(String(value));
  if (isNumeric && category === "size") return "rem";
  if (isNumeric && category === "time") return "duration";
  if (Array.isArray(value) && /font/i.test(path) && value.every((item) => typeof item === "string"))
    return "fontFamily";
  return isMaths ? "number" : kindOfShape(value);
}
