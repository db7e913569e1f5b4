import { BARE_URL } from "../../css/safeText";
import { isGroup } from "../../data/groups";
import { didYouMean } from "../../messages/didYouMean";
import { fail } from "../../messages/fail";
import { oneOf, quote, toText } from "../../messages/quote";
import { findKeys, tokenPaths } from "../tree/paths";
import { isSafe, splitAliases } from "./aliasSyntax";
import { indexTokens, isCssValue, type IndexRoot, type Naming } from "./indexTokens";
import { hasTokens, isGroupWithBase, mapTokens } from "./mapTokens";
import {
  CSS_WIDE_KEYWORD,
  isBreakpoint,
  type Assignment,
  type Assignments,
  type IndexNode,
  type ThemeToken,
  type TokenModel,
} from "./tokenModel";

const HELPER_NAME = "defineTheme";

function nodeAt(root: IndexRoot, path: string): IndexNode | undefined {
  return (
    root.byPath.get(path) ??
    findKeys(root.value, path)?.reduce<IndexNode | undefined>((node, key) => node?.children?.get(key), root)
  );
}

const orLiteral = (...paths: string[]): string =>
  ` If ${paths.length > 1 ? "these are no CSS values, list them" : "it is no CSS value, list it"}: literal: ${JSON.stringify(paths).replaceAll('","', '", "')}.`;

/** The paths of all the strings that can't be variables. A theme that was written for a provider may have dozens. */
function refusedPaths(root: IndexRoot, node: IndexNode = root): string[] {
  const { value, token, children, isLiteral } = node;
  if (children) return [...children.values()].flatMap((child) => refusedPaths(root, child));
  const segments =
    typeof value === "string" && !isLiteral && !BARE_URL.test(value) ? splitAliases(value) : [];
  const isLinked = segments.every((each) => typeof each === "string" || nodeAt(root, each.path)?.token);
  return isLinked && isSafe(segments) ? [] : [token!.path];
}

/** Checks a value, and links its aliases. */
function assign(root: IndexRoot, own: IndexNode, value: unknown, mode?: string): Assignment {
  const { path: ownPath } = own.token!;
  const refuse = (problem: string): never =>
    fail(
      HELPER_NAME,
      `${quote(ownPath)}${mode ? ` in the mode ${quote(mode)}` : ""} ${problem}${orLiteral(...new Set([ownPath, ...refusedPaths(root)]))}`,
    );

  function targetOf(path: string): ThemeToken {
    const node = nodeAt(root, path);
    if (node?.isLiteral) refuse(`is an alias of ${quote(path)}, which is literal.`);
    return (
      node?.token ??
      refuse(
        `is an alias of ${quote(path)}, which is ${node ? "a group, not a token" : "no token"}.${didYouMean(path, tokenPaths(root.value))}`,
      )
    );
  }

  if (own.isLiteral) return { value };
  if (typeof value === "number" && !Number.isFinite(value)) refuse(`is ${value}.`);
  if (typeof value !== "string" || BARE_URL.test(value)) return { value };
  const segments = splitAliases(value);
  if (!isSafe(segments))
    refuse(
      "would leave its declaration. Balance its quotes and brackets, and put any ; { } \\ or comment in a quoted string.",
    );
  if (segments.every((segment) => typeof segment === "string")) return { value };
  return {
    value,
    segments: segments.map((segment) =>
      typeof segment === "string" ? segment : Object.assign(segment, { target: targetOf(segment.path) }),
    ),
  };
}

/** A mode's assignments, checked against the tokens key by key. */
function readMode(root: IndexRoot, mode: string, given: unknown): Assignments {
  const found: Assignments = new Map();
  const keys: string[] = [];
  const path = (): string => quote(keys.join("."));
  const refuse = (problem: string): never => fail(HELPER_NAME, `the mode ${quote(mode)} sets ${problem}`);

  function readToken(node: unknown, own: IndexNode): void {
    const token = own.token ?? refuse(`the group ${path()} to a value. Give an object.`);
    const { isLiteral } = own;
    if (!isLiteral && hasTokens(node, false) && !isGroupWithBase(node))
      refuse(`the token ${path()} to a group. Give a value.`);
    const value = isGroup(node) && !isLiteral ? String(node) : node;
    if (!isLiteral) {
      const isFixed = isBreakpoint(keys) || BARE_URL.test(toText(own.value)) || BARE_URL.test(toText(value));
      // A whole theme repeats what it doesn't change.
      if (isFixed && value === own.value) return;
      checkValue(value, own);
    }
    found.set(token, assign(root, own, value, mode));
  }

  function checkValue(value: unknown, own: IndexNode): void {
    const refuseValue = (problem: string): never => refuse(path() + problem + orLiteral(keys.join(".")));
    if (isBreakpoint(keys)) refuse(`${path()}, but a media query can't follow a mode.`);
    if (BARE_URL.test(toText(own.value)) || BARE_URL.test(toText(value)))
      refuseValue(", but a bare URL can't follow a mode. Write url(…).");
    if (own.token!.variable && !isCssValue(value))
      refuseValue(` to ${quote(value)}. Give a string or a number.`);
    if (CSS_WIDE_KEYWORD.test(toText(value)) && value !== own.value)
      refuseValue(
        ` to ${quote(value)}, which would apply to the variable itself. Only the default can be such a keyword.`,
      );
  }

  function read(node: unknown, own: IndexNode): void {
    if (!hasTokens(node, own.isLiteral) || !own.children) return readToken(node, own);
    for (const key of Object.keys(node)) {
      keys.push(key);
      const child = own.children.get(key);
      if (!child || (child.value === undefined && node[key] !== undefined && !child.isLiteral))
        refuse(`${path()}, which the tokens lack. ${oneOf([...own.children.keys()].slice(0, 50))}`);
      if (node[key] !== undefined) read(node[key], child!);
      keys.pop();
    }
  }

  read(given, root);
  return found;
}

/** Checks the tokens and the modes, and links their aliases. */
export function createTokenModel(tree: object, modes: object, naming: Naming): TokenModel {
  const { root, leaves } = indexTokens(tree, naming);
  const defaults: Assignments = new Map();
  for (const leaf of leaves) defaults.set(leaf.token!, assign(root, leaf, leaf.value));
  return {
    root,
    defaults,
    modes: new Map(Object.entries(modes).map(([key, given]) => [key, readMode(root, key, given)])),
    tokenAt: (path) => nodeAt(root, path)?.token,
    assign: (node, value) => assign(root, node, value),
    toTree: (valueOf) => mapTokens(root, valueOf),
  };
}
