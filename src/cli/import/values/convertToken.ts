import { isBareNumber } from "../../../css/lengths";
import { BARE_URL, safeText } from "../../../css/safeText";
import { quote } from "../../../messages/quote";
import { splitAliases } from "../../../theme/model/aliasSyntax";
import { MAX_ALIAS_GROWTH } from "../../../theme/tree/limits";
import { at } from "../../../files/json";
import { leaveOut, type Report } from "../../../files/problems";
import type { SourceToken } from "../source/tokenSet";
import { isUnlisted } from "../source/tokenTree";
import { replaceAliases, wholeAlias } from "../source/aliases";
import { isColor, modifiedColor } from "./converters/color";
import { propertyGroup } from "./converters/composites";
import type { Context, Output, Scalar } from "./converters/context";
import { CONVERTERS } from "./converters/converters";
import { isStudioType, type Kind } from "./converters/types";
import { kindOf } from "./kindOf";
import { ownerOf, type Links } from "./linkAliases";

export interface Converted {
  token: SourceToken;
  kind: Kind;
  /** With its aliases kept. */
  output: Output;
  /** With its aliases replaced. */
  plain: Output;
  /** As its file has it, at the end of any aliases. */
  original: unknown;
  /** Whether its file gives it no unit, itself or through its aliases. */
  isBare: boolean;
  /** The paths of the tokens that it reads. */
  targets: string[];
  /** Whether its output may hold their values, and so change with them. */
  isComputed: boolean;
}

const MAY_BE_GROUP: Kind[] = ["typography", "composition", "text", "css"];

function mapOutput(
  output: Output,
  map: (value: Scalar, keys: string[]) => Scalar,
  keys: string[] = [],
): Output {
  if (typeof output !== "object") return map(output, keys);
  return Object.fromEntries(
    Object.entries(output).map(([key, part]) => [key, mapOutput(part, map, [...keys, key])]),
  );
}

function plainAt(done: Map<string, Converted>, path: string): Output {
  const owner = done.get(ownerOf(done, path)!);
  const plain = done.has(path) ? owner!.plain : at(owner?.plain, path.slice(path.lastIndexOf(".") + 1));
  return (plain as Output | undefined) ?? leaveOut("alias", `the alias ${quote(path)} leads to no token.`);
}

function scalarAt(done: Map<string, Converted>, path: string): Scalar {
  const plain = plainAt(done, path);
  return typeof plain === "object"
    ? leaveOut("value", `the alias ${quote(path)} is a group of properties, where one value is needed.`)
    : plain;
}

function createContext(token: SourceToken, done: Map<string, Converted>, report: Report): Context {
  function resolve(text: string): string {
    let length = 0;
    return replaceAliases(text, (path) => {
      const value = String(scalarAt(done, path));
      return (length += value.length) > MAX_ALIAS_GROWTH
        ? leaveOut("value", `its aliases expand to more than ${MAX_ALIAS_GROWTH} characters.`)
        : value;
    });
  }

  /** An alias stays one wherever its target is fit for the place, or is once it has `px`. */
  function convertAlias(kind: Kind, path: string): Scalar {
    const plain = scalarAt(done, path);
    if (kind === "text" || kind === "css" || done.get(path)?.kind === kind) return `{${path}}`;
    // A number that got `px` only from its own name may still serve as a weight.
    const isUnitless = kind === "fontWeight" || kind === "opacity";
    const needed = CONVERTERS[kind](isUnitless ? context.resolveBare(`{${path}}`) : plain, context);
    if (String(needed).toLowerCase() === String(plain).toLowerCase()) return `{${path}}`;
    if (needed === `${String(plain)}px`) return `{${path}}px`;
    context.note("an alias needs another form than its target has, so it is written as a value");
    return needed;
  }

  const context: Context = {
    resolve,
    resolveBare: (text) =>
      resolve(
        replaceAliases(text, (path) =>
          done.get(path)?.isBare ? String(scalarAt(done, path)).replace(/px$/, "") : `{${path}}`,
        ),
      ),
    isStandard: token.spelling === "standard" && !isStudioType(token.type),
    convert(kind, value) {
      const path = wholeAlias(value);
      return path ? convertAlias(kind, path) : CONVERTERS[kind](value, context);
    },
    original(value) {
      const path = wholeAlias(value);
      return path ? (done.get(path)?.original ?? plainAt(done, path)) : value;
    },
    warn: (message) => report.warnings.add(message, token),
    note: (message) => report.notes.add(message, token),
    refuse: (expected, value) =>
      leaveOut("value", `expected ${expected}, not ${String(JSON.stringify(value)).slice(0, 100)}.`),
  };
  return context;
}

/** Whether a variable could stand for each alias. A browser joins none with the text around it, and reads none in `url()`. */
function takesVariables(text: string, done: Map<string, Converted>): boolean {
  const segments = splitAliases(text);
  return segments.every((segment, index) => {
    if (typeof segment === "string") return true;
    const [before = "", after = ""] = [segments[index - 1], segments[index + 1]];
    const target = scalarAt(done, segment.path);
    if (segment.unit && !isBareNumber(target) && /\d(px|r?em|%|m?s)$/.test(String(target)))
      leaveOut(
        "value",
        `it puts ${quote(segment.unit)} after ${quote(segment.path)}, which is ${String(target)} already.`,
      );
    return (
      typeof before === "string" &&
      typeof after === "string" &&
      !/[\w#.-]$|url\([^()]*$/.test(before) &&
      !/^[\w.-]/.test(after) &&
      (!segment.unit || isBareNumber(target))
    );
  });
}

/** Converts one token, given all that it refers to. It throws `Unreadable` where it can't. */
export function convertToken(
  token: SourceToken,
  links: Links,
  done: Map<string, Converted>,
  report: Report,
): Converted {
  const context = createContext(token, done, report);
  const { value, targets } = links;
  const alias = wholeAlias(value);
  const target = alias ? done.get(alias) : undefined;
  const kind = kindOf(value === token.value ? token : { ...token, value }, target?.kind, context);

  function convert(): Output {
    if (target && typeof target.plain === "object" && MAY_BE_GROUP.includes(kind))
      return mapOutput(target.plain, (_, keys) => `{${[alias, ...keys].join(".")}}`);
    if ((kind === "typography" || kind === "composition") && !alias) return propertyGroup(value, context);
    const converted = context.convert(kind, value);
    const isModified =
      kind === "color" ||
      (kind !== "css" &&
        (links.modifier ?? links.alpha) !== undefined &&
        isColor(context.resolve(String(converted))));
    return isModified ? modifiedColor(String(converted), links, context) : converted;
  }

  const hasAliases = (each: Scalar): each is string => typeof each === "string" && each.includes("{");
  function withUsableAliases(each: Scalar): Scalar {
    if (!hasAliases(each)) return each;
    if (isUnlisted(wholeAlias(each) ?? "")) return scalarAt(done, wholeAlias(each)!);
    return takesVariables(each, done) && !targets.some(isUnlisted) ? each : context.resolve(each);
  }
  const output = token.spelling === "own" ? (value as Scalar) : mapOutput(convert(), withUsableAliases);
  const plain = mapOutput(output, (each) => {
    const path = wholeAlias(each);
    if (path) return scalarAt(done, path);
    const text = hasAliases(each) ? context.resolve(each) : each;
    const isSafe = typeof text !== "string" || BARE_URL.test(text) || safeText(text) !== undefined;
    return isSafe ? text : context.refuse("one CSS value", text);
  });
  const isBare =
    typeof value !== "object" &&
    !/px|em|%/.test(replaceAliases(String(value), () => "")) &&
    targets.every((path) => done.get(path)!.isBare);
  const isComputed = links.hasInlined || (targets.length > 0 && output !== value);
  return { token, kind, output, plain, isBare, original: context.original(value), targets, isComputed };
}
