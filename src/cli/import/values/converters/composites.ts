import { isBareNumber } from "../../../../css/lengths";
import { quote, toText } from "../../../../messages/quote";
import { at, isObject, type JsonObject } from "../../../../files/json";
import type { Context, Output, Scalar } from "./context";
import { rounded } from "./maths";
import { SLANT, text } from "./text";
import { kindOfShape, numberedItems, type Kind } from "./types";

type Converter = (value: unknown, context: Context) => Scalar;

/** A converter for an object with some `fields`. Text is taken as the CSS that it would give. */
function composite(
  name: string,
  fields: string,
  convert: (value: JsonObject, context: Context) => string,
): Converter {
  const known = new Set(fields.split(" "));
  return (value, context) => {
    if (typeof value === "string") return text(value, context);
    if (!isObject(value)) return context.refuse(name, value);
    for (const [field, part] of Object.entries(value))
      if (!known.has(field) && field[0] !== "$" && !/^normal$/i.test(toText(part)))
        context.warn(`the field ${quote(field)} of ${name} isn't read`);
    return convert(value, context);
  };
}

const oneShadow = composite(
  "a shadow",
  "offsetX offsetY x y offset blur blurRadius radius spread spreadRadius color opacity alpha inset type",
  (value, { convert, refuse }) => {
    const type = toText(value.type ?? value.$type);
    if (/blur$/i.test(type)) refuse("a shadow", value);
    const lengths = [
      value.offsetX ?? value.x ?? at(value.offset, "x"),
      value.offsetY ?? value.y ?? at(value.offset, "y"),
      value.blur ?? value.blurRadius ?? value.radius,
      value.spread ?? value.spreadRadius,
    ].map((length) => convert("dimension", length || 0));
    const alpha = value.opacity ?? value.alpha;
    const color = convert("color", alpha === undefined ? value.color : { color: value.color, alpha });
    const isInset = value.inset === true || /^inner_?shadow$/i.test(type);
    return [...(isInset ? ["inset"] : []), ...lengths, color].join(" ");
  },
);

export const SINGLE_VALUES = {
  shadow(value, context) {
    const layers = Array.isArray(value) ? value : numberedItems(value);
    return layers
      ? layers.map((layer) => context.convert("shadow", layer)).join(", ") || "none"
      : oneShadow(value, context);
  },

  border: composite("a border", "width style color", ({ width, style, color }, { convert }) =>
    [
      convert("dimension", width || 0),
      convert("strokeStyle", style || "solid"),
      convert("color", color),
    ].join(" "),
  ),

  strokeStyle: composite("a stroke style", "dashArray lineCap", (_, { warn }) => {
    warn("CSS has no dash pattern for a border, so it is dashed");
    return "dashed";
  }),

  transition: composite(
    "a transition",
    "duration timingFunction delay",
    ({ duration, timingFunction, delay }, { convert }) =>
      [
        convert("duration", duration),
        convert("cubicBezier", timingFunction ?? "ease"),
        ...(delay === undefined ? [] : [convert("duration", delay)]),
      ].join(" "),
  ),

  cubicBezier(value, context) {
    if (typeof value === "string") return text(value, context);
    const given = isObject(value) ? [value.x1, value.y1, value.x2, value.y2] : value;
    const points = (Array.isArray(given) ? given : [])
      .map(context.original)
      .map((point) => (isBareNumber(point) ? Number(point) : point));
    const isValid =
      points.length === 4 &&
      points.every(
        (point, index) =>
          typeof point === "number" && (index % 2 ? Number.isFinite(point) : point >= 0 && point <= 1),
      );
    return isValid
      ? `cubic-bezier(${(points as number[]).map(rounded).join(", ")})`
      : context.refuse("four numbers, with each x from 0 to 1", value);
  },

  gradient(value, context) {
    if (typeof value === "string") return text(value, context);
    const stops = Array.isArray(value) ? value.flatMap((stop) => context.original(stop)) : [];
    if (!stops.length || !stops.every(isObject)) return context.refuse("a list of gradient stops", value);
    const texts = stops.map(({ color, position }) => {
      const share = Number(context.original(position));
      if (Number.isNaN(share)) context.refuse("a position from 0 to 1", position);
      return `${context.convert("color", color)} ${rounded(Math.min(1, Math.max(0, share)) * 100)}%`;
    });
    return `linear-gradient(${(texts.length > 1 ? texts : [...texts, ...texts]).join(", ")})`;
  },
} satisfies Record<string, Converter>;

/** A field of a typography or composition token, to its kind and, where that differs, its CSS property. */
const FIELDS: Record<string, [Kind, string?]> = {
  fontFamily: ["fontFamily"],
  fontFamilies: ["fontFamily", "fontFamily"],
  fontSize: ["dimension"],
  fontSizes: ["dimension", "fontSize"],
  fontWeight: ["fontWeight"],
  fontWeights: ["fontWeight", "fontWeight"],
  lineHeight: ["lineHeight"],
  lineHeights: ["lineHeight", "lineHeight"],
  lineSpacing: ["lineHeight", "lineHeight"],
  letterSpacing: ["letterSpacing"],
  paragraphIndent: ["dimension", "textIndent"],
  textCase: ["textCase", "textTransform"],
  textDecoration: ["textDecoration"],
  fill: ["color", "background"],
  borderColor: ["color"],
  borderRadius: ["dimension"],
  borderWidth: ["dimension"],
  borderRadiusTopLeft: ["dimension", "borderTopLeftRadius"],
  borderRadiusTopRight: ["dimension", "borderTopRightRadius"],
  borderRadiusBottomLeft: ["dimension", "borderBottomLeftRadius"],
  borderRadiusBottomRight: ["dimension", "borderBottomRightRadius"],
  border: ["border"],
  boxShadow: ["shadow"],
  opacity: ["opacity"],
  spacing: ["dimension", "padding"],
  horizontalPadding: ["dimension", "paddingInline"],
  verticalPadding: ["dimension", "paddingBlock"],
  itemSpacing: ["dimension", "gap"],
};

/** A typography or composition token, as a style object. */
export function propertyGroup(value: unknown, context: Context): Output {
  if (typeof value === "string") return text(value, context);
  if (!isObject(value)) return context.refuse("an object of properties", value);
  const properties = new Map<string, Output>();
  for (const [field, part] of Object.entries(value)) {
    const name = field.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
    const [kind, property = field] = Object.hasOwn(FIELDS, name)
      ? FIELDS[name]!
      : [/padding|width|height/i.test(field) ? "dimension" : kindOfShape(part)];
    if (part === "" || part === null) continue;
    if (field === "sizing" || field === "dimension") {
      for (const side of ["width", "height"]) properties.set(side, context.convert("dimension", part));
    } else if (field === "paragraphSpacing" || field === "backgroundBlur") {
      context.note(`${quote(field)} is no CSS property, and is left out`);
    } else if (field === "typography" || kind === "composition" || kind === "typography") {
      const inner = propertyGroup(context.original(part), context);
      for (const [name, each] of field === "typography" && isObject(inner)
        ? Object.entries(inner)
        : [[field, inner] as const])
        properties.set(name, each);
    } else {
      properties.set(property, context.convert(kind, part));
      const original = typeof context.original(part) === "string" ? String(context.original(part)) : "";
      if (kind === "fontWeight" && SLANT.test(original)) properties.set("fontStyle", "italic");
      if (kind === "textCase" && /small/i.test(original)) properties.set("fontVariantCaps", "small-caps");
    }
  }
  return properties.size ? Object.fromEntries(properties) : context.refuse("an object of properties", value);
}
