import { BARE_URL, safeText } from "../../css/safeText";
import { isGroup } from "../../data/groups";
import { didYouMean } from "../../messages/didYouMean";
import { fail } from "../../messages/fail";
import { oneOf, quote, toText } from "../../messages/quote";
import { findKeys, tokenPaths } from "../tree/paths";
import { splitAliases } from "./aliasSyntax";
import { indexTokens, isCssValue, type IndexNode, type IndexRoot, type Naming } from "./indexTokens";
import { hasTokens, isGroupWithBase, mapTokens } from "./mapTokens";
import {
  CSS_WIDE_KEYWORD,
  isBreakpoint,
  type Assignment,
  type Assignments,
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

/** Checks a value, and links its aliases. */
function assign(root: IndexRoot, token: ThemeToken, value: unknown, mode?: string): Assignment {
  const refuse = (problem: string): never =>
    fail(HELPER_NAME, `${quote(token.path)}${mode ? ` in the mode ${quote(mode)}` : ""} ${problem}`);

  function targetOf(path: string): ThemeToken {
    const node = nodeAt(root, path);
    return (
      node?.token ??
      refuse(
        `is an alias of ${quote(path)}, which is ${node ? "a group, not a token" : "no token"}.${didYouMean(path, tokenPaths(root.value))}`,
      )
    );
  }

  if (typeof value === "number" && !Number.isFinite(value)) refuse(`is ${value}.`);
  if (typeof value !== "string" || BARE_URL.test(value)) return { value };
  const segments = splitAliases(value);
  if (
    safeText(segments.map((segment) => (typeof segment === "string" ? segment : "var()")).join("")) ===
    undefined
  )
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
function readOverrides(root: IndexRoot, mode: string, overrides: unknown): Assignments {
  const found: Assignments = new Map();
  const keys: string[] = [];
  const path = (): string => quote(keys.join("."));
  const refuse = (problem: string): never => fail(HELPER_NAME, `the mode ${quote(mode)} sets ${problem}`);

  function readToken(node: unknown, own: IndexNode): void {
    const token = own.token ?? refuse(`the group ${path()} to a value. Give an object.`);
    if (hasTokens(node) && !isGroupWithBase(node)) refuse(`the token ${path()} to a group. Give a value.`);
    if (isBreakpoint(keys)) refuse(`${path()}, but a media query can't follow a mode.`);
    const value = isGroup(node) ? String(node) : node;
    if (BARE_URL.test(toText(own.value)) || BARE_URL.test(toText(value)))
      refuse(`${path()}, but a bare URL can't follow a mode. Write url(…).`);
    if (token.variable && !isCssValue(value))
      refuse(`${path()} to ${quote(value)}. Give a string or a number.`);
    if (CSS_WIDE_KEYWORD.test(toText(value)) && value !== own.value)
      refuse(
        `${path()} to ${quote(value)}, which would apply to the variable itself. Only the default can be such a keyword.`,
      );
    found.set(token, assign(root, token, value, mode));
  }

  function read(node: unknown, own: IndexNode): void {
    if (!hasTokens(node) || !own.children) return readToken(node, own);
    for (const key of Object.keys(node)) {
      keys.push(key);
      const child = own.children.get(key);
      if (child?.value === undefined)
        refuse(`${path()}, which the tokens lack. ${oneOf([...own.children.keys()].slice(0, 50))}`);
      if (node[key] !== undefined) read(node[key], child!);
      keys.pop();
    }
  }

  read(overrides, root);
  return found;
}

/** Checks the tokens and the modes, and links their aliases. */
export function createTokenModel(tree: object, modes: object, naming: Naming): TokenModel {
  const { root, leaves } = indexTokens(tree, naming);
  const defaults: Assignments = new Map();
  for (const { token, value } of leaves) defaults.set(token!, assign(root, token!, value));
  const tokens = [...defaults.keys()];
  return {
    defaults,
    modes: new Map(
      Object.entries(modes).map(([key, overrides]) => [key, readOverrides(root, key, overrides)]),
    ),
    tokenAt: (path) => nodeAt(root, path)?.token,
    toTree(valueOf) {
      let next = 0;
      return mapTokens(tree, () => valueOf(tokens[next++]!));
    },
  };
}
