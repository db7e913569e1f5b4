import { isBareNumber } from "../../../css/lengths";
import { quote } from "../../../messages/quote";
import { isLengthPath } from "../../../theme/tree/lengthPaths";
import { at, isObject, textAt } from "../../../files/json";
import type { SourceToken } from "../source/tokenSet";
import { wordsOf } from "../source/words";
import { replaceAliases } from "../source/aliases";
import type { Context } from "./converters/context";
import { calculate } from "./converters/maths";
import { isWeightName } from "./converters/text";
import { kindOfScopes, kindOfShape, kindOfType, type Kind } from "./converters/types";

// Many files don't say what a bare number measures, and then only its name can tell.
const LINE_HEIGHT = /\bline ?(height|spacing)s?\b|\bleading\b/;
const RATIO =
  /\b(opacity|alpha|weights?|z ?index|layers?|ratio|multiplier|factor|scale|count|columns|order|grow|shrink|duration|delay|angle|rotation|percent)\b/;
const SURE_LENGTH = /\b(spacings?|spaces?|radius|radii|gaps?|paddings?|margins?|font ?sizes?)\b/;
const LIKELY_LENGTH =
  /\b(sizes?|sizing|widths?|heights?|corners?|borders?|stroke|inset|offset|blur|spread|breakpoints?|gutters?|tracking|dimensions?)\b/;

const nameOf = (...parts: (string | undefined)[]): string => wordsOf(parts.join(" ")).join(" ");

function figmaScopes({ extensions }: SourceToken): unknown[] | undefined {
  const scopes = at(extensions, "com.figma.scopes") ?? at(extensions, "com.figma", "scopes");
  return Array.isArray(scopes) ? scopes : at(extensions, "com.figma.variableId") ? [] : undefined;
}

/** Whether a number's name says that it has no unit. "Spacing/Scale/4" is a length, and "Spacing/Scale" a ratio. */
function isRatioName({ path, keys }: SourceToken): boolean {
  return (
    RATIO.test(nameOf(keys.at(-1))) || RATIO.test(nameOf(path).replace(/\b(scale|layers?|columns)\b/g, ""))
  );
}

/** The kind of a bare number, where its name says that it is in pixels. */
function kindOfNumber(token: SourceToken, isTyped: boolean): Kind | undefined {
  const isFromFigma = !!figmaScopes(token);
  // `defineTheme` gives these their unit, and they stay numbers for a program to count with.
  if (!isFromFigma && isLengthPath(token.keys)) return undefined;
  const own = nameOf(token.path);
  if (LINE_HEIGHT.test(own)) return isFromFigma || !isTyped ? "lineHeight" : undefined;
  // Outside Figma, this is as often in ems.
  if (!isFromFigma && /\b(letter ?spacings?|tracking)\b/.test(own)) return undefined;
  if (isRatioName(token)) return isFromFigma && /\bopacity\b/.test(own) ? "opacity" : undefined;
  const collection = textAt(token.extensions, "com.figma", "collection") ?? token.file.split("/").at(-1);
  // The standard's number has no unit, so only the name of a whole group can say otherwise.
  const name = isFromFigma ? nameOf(collection, own) : isTyped ? nameOf(...token.keys.slice(0, -1)) : own;
  return SURE_LENGTH.test(name) || ((isFromFigma || !isTyped) && LIKELY_LENGTH.test(name))
    ? "dimension"
    : undefined;
}

/** Whether some text is maths, and not CSS such as `16 / 9` that only looks like it. */
function isMaths(value: unknown, context: Context): boolean {
  if (typeof value !== "string") return false;
  const outline = replaceAliases(value, () => "1");
  if (!/^[\d.\s*/+()-]*[\d)]$/.test(outline.replace(/(?<=\d)(px|r?em|%|m?s)/g, ""))) return false;
  const resolved = context.resolve(value);
  const isSum =
    /\S\s*[*+]| - /.test(outline) || (value.includes("{") && /[a-z]\s*\/\s*[\d.]+$/.test(resolved));
  return isSum && !!calculate(resolved);
}

/** The kind of text that is part of a font, and no CSS as it is: "Semibold", or "Source Sans 3". */
function kindOfFontText({ path, value }: SourceToken): Kind | undefined {
  if (isWeightName(value) && /weight/i.test(path)) return "fontWeight";
  return typeof value === "string" && /^[a-z][\w ]* \d\w*( \w+)*$/i.test(value) && /famil/i.test(path)
    ? "fontFamily"
    : undefined;
}

function kindOfUntyped({ keys: [category], path, value, spelling }: SourceToken, context: Context): Kind {
  // Style Dictionary takes a token's first key for its category.
  const isNumeric =
    typeof value !== "object" && /^[\d.\s*/+()-]*[\d)]$/.test(replaceAliases(String(value), () => "1"));
  if (spelling === "legacy" && isNumeric && category === "size") return "rem";
  if (spelling === "legacy" && isNumeric && category === "time") return "duration";
  if (Array.isArray(value) && /font/i.test(path) && value.every((item) => typeof item === "string"))
    return "fontFamily";
  return isMaths(value, context) ? "number" : kindOfShape(value);
}

function statedKind(token: SourceToken, targetKind: Kind | undefined, context: Context): Kind | undefined {
  const type = token.type ?? (targetKind ? undefined : token.groupType);
  const kind = type === undefined ? targetKind : kindOfType(type);
  if (kind) return kind;
  if (type !== undefined)
    context.warn(`the type ${quote(type)} is unknown, so the value is read by its shape`);
  else if (token.spelling === "standard")
    context.warn("a token has no $type, so its value is read by its shape");
  return undefined;
}

/** How a token is converted. `targetKind` is that of the token of which it is an alias. */
export function kindOf(token: SourceToken, targetKind: Kind | undefined, context: Context): Kind {
  const { origin, keys, value } = token;
  if (!origin) return kindInPlace(token, targetKind, context);
  const kind = kindInPlace({ ...token, keys: origin, path: origin.join(".") }, targetKind, context);
  // `defineTheme` would have given the number its unit by the keys that are gone.
  const losesUnit =
    (kind === "number" || kind === "text") &&
    isBareNumber(value) &&
    isLengthPath(origin) &&
    !isLengthPath(keys);
  return losesUnit ? "dimension" : kind;
}

function kindInPlace(token: SourceToken, targetKind: Kind | undefined, context: Context): Kind {
  if (token.spelling === "css" || token.spelling === "own") return "css";
  const stated = statedKind(token, targetKind === "css" ? "text" : targetKind, context);
  const kind = stated ?? kindOfUntyped(token, context);
  const scopes = figmaScopes(token);
  const scoped = scopes && kindOfScopes(scopes);
  // A plugin may call every number of Figma's a dimension.
  if (kind === "dimension" && scopes && token.spelling === "legacy") {
    if (scoped) return scoped;
    if (isBareNumber(token.value) && isRatioName(token)) return kindOfNumber(token, true) ?? "number";
  }
  if (kind === "dimension" || kind === "rem") {
    const isRatio =
      isBareNumber(token.value) && Number(token.value) < 4 && LINE_HEIGHT.test(nameOf(token.path));
    return isRatio ? "number" : kind;
  }
  if (kind === "text" && isObject(token.value)) return kindOfShape(token.value);
  if (kind !== "number" && kind !== "text") return kind;
  if (scoped) return scoped;
  const isNumber = isBareNumber(token.value) && (kind === "number" || !stated);
  if (!isNumber) return (kind === "text" && kindOfFontText(token)) || kind;
  const named = kindOfNumber(token, !!stated);
  if (!named && scopes && !isRatioName(token))
    context.note(
      "neither its scopes nor its name say what a number measures, so it has no unit. In Figma, give it a scope",
    );
  return named ?? kind;
}
