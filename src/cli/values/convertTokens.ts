import { quote } from "../../messages/quote";
import { MAX_ALIAS_GROWTH } from "../../theme/tree/limits";
import { describeCycle, visitInDependencyOrder } from "../../theme/tree/dependencyOrder";
import { describePlace, refuse, type Report } from "../source/problems";
import { at } from "../read/json";
import type { SourceToken } from "../source/tokenTree";
import { replaceAliases, wholeAlias } from "./aliases";
import { modifiedColor } from "./color";
import { propertyGroup } from "./composites";
import type { Context, Output, Scalar } from "./context";
import { CONVERTERS } from "./converters";
import { linkAliases, ownerOf, type LinkedToken } from "./linkAliases";
import { isStudioType, kindOfCategory, kindOfScopes, kindOfShape, kindOfType, type Kind } from "./types";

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
}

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

function kindOf(token: SourceToken, target: Converted | undefined, context: Context): Kind {
  const type = token.type ?? (target ? undefined : token.groupType);
  const stated = type === undefined ? target?.kind : kindOfType(type);
  if (stated) return ((stated === "number" || stated === "text") && kindOfScopes(token)) || stated;
  if (type !== undefined)
    context.warn(`the type ${quote(type)} is unknown, so the value is read by its shape`);
  else if (!token.isLegacy) context.warn("a token has no $type, so its value is read by its shape");
  else return kindOfCategory(token);
  return kindOfShape(token.value);
}

/** Converts one token, given all that it refers to. */
function convertToken(token: LinkedToken, done: Map<string, Converted>, report: Report): Converted {
  const fail = (problem: string): never => refuse(`${describePlace(token)}: ${problem}`);

  function plainAt(path: string): Output {
    const owner = ownerOf(done, path)!;
    const plain = done.has(path) ? owner.plain : at(owner.plain, path.slice(owner.token.path.length + 1));
    return (plain as Output | undefined) ?? fail(`the alias ${quote(path)} leads to no token.`);
  }

  function scalarAt(path: string): Scalar {
    const plain = plainAt(path);
    return typeof plain === "object"
      ? fail(`the alias ${quote(path)} is a group of properties, where one value is needed.`)
      : plain;
  }

  function resolve(text: string): string {
    let length = 0;
    return replaceAliases(text, (path) => {
      const value = String(scalarAt(path));
      return (length += value.length) > MAX_ALIAS_GROWTH
        ? fail(`its aliases expand to more than ${MAX_ALIAS_GROWTH} characters.`)
        : value;
    });
  }

  /** An alias stays one wherever its target is fit for the place, or is once it has `px`. */
  function convertAlias(kind: Kind, path: string): Scalar {
    const plain = scalarAt(path);
    if (kind === "text" || done.get(path)?.kind === kind) return `{${path}}`;
    const needed = CONVERTERS[kind](plain, context);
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
          done.get(path)?.isBare ? String(scalarAt(path)).replace(/px$/, "") : `{${path}}`,
        ),
      ),
    isStandard: !token.isLegacy && !isStudioType(token.type),
    convert(kind, value) {
      const path = wholeAlias(value);
      return path ? convertAlias(kind, path) : CONVERTERS[kind](value, context);
    },
    original(value) {
      const path = wholeAlias(value);
      return path ? (done.get(path)?.original ?? plainAt(path)) : value;
    },
    warn: (message) => report.warnings.add(message, token),
    note: (message) => report.notes.add(message, token),
    refuse: (expected, value) =>
      fail(`expected ${expected}, not ${String(JSON.stringify(value)).slice(0, 100)}.`),
  };

  const alias = wholeAlias(token.value);
  const target = alias ? done.get(alias) : undefined;
  const kind = kindOf(token, target, context);

  function convert(): Output {
    if (target && typeof target.plain === "object")
      return mapOutput(target.plain, (_, keys) => `{${[alias, ...keys].join(".")}}`);
    if ((kind === "typography" || kind === "composition") && !alias)
      return propertyGroup(token.value, context);
    const value = context.convert(kind, token.value);
    return kind === "color" ? modifiedColor(String(value), token, context) : value;
  }

  const output = convert();
  const plain = mapOutput(output, (value) => {
    const path = wholeAlias(value);
    return path ? scalarAt(path) : typeof value === "string" ? resolve(value) : value;
  });
  const isBare =
    typeof token.value !== "object" &&
    !/px|em|%/.test(replaceAliases(String(token.value), () => "")) &&
    token.targets.every(({ path }) => done.get(path)!.isBare);
  return { token, kind, output, plain, isBare, original: context.original(token.value) };
}

/** Every token as CSS, in the order of the files. */
export function convertTokens(tokens: Map<string, SourceToken>, report: Report): Converted[] {
  const linked = linkAliases(tokens, report);
  const done = new Map<string, Converted>();
  visitInDependencyOrder<LinkedToken>(
    linked.values(),
    (token) => [...token.targets],
    (token) => done.set(token.path, convertToken(token, done, report)),
    (cycle) => {
      const files = [...new Set(cycle.map(({ file }) => file))].join(", ");
      return refuse(
        `${files}: aliases form a cycle: ${describeCycle(cycle.map(({ path }) => path))}. Give one of them a value.`,
      );
    },
  );
  return [...tokens.keys()].map((path) => done.get(path)!);
}
