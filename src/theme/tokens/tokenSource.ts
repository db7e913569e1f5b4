import { safeText, safeValue } from "../../css/safeText";
import { isGroup } from "../../data/groups";
import { didYouMean } from "../../messages/didYouMean";
import { fail } from "../../messages/fail";
import { oneOf, quote } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";
import { normalizeStyles } from "../../styles/normalizeStyles";
import { findKeys, tokenPaths, readKeys } from "../tree/paths";
import type { OwnReader } from "../tree/themeContract";
import { deprecationWarner } from "./deprecatedTokens";
import { noteRead } from "./tokenReads";
import type { OnMissing } from "./tokenTypes";

const MAX_LISTED_PATHS = 20;

/** Where helpers read when the context theme lacks a path, and what they do when both lack it. */
export interface TokenSource {
  helperName: string;
  theme?: unknown;
  onMissing?: OnMissing | undefined;
}

/** Reads one path from a context theme. */
export type Lookup = (theme: unknown) => unknown;

// Arrays are left alone: a `css` block is one, and holds whole declarations on purpose.
function isSafeObject(node: unknown): boolean {
  if (typeof node === "string") return safeText(node) === node;
  return !isGroup(node) || Array.isArray(node) || Object.entries(node).flat().every(isSafeObject);
}

/** What a helper gives for a node of the theme, or `undefined` where that is no usable token. */
export function toToken(source: TokenSource, path: string, node: unknown, objects?: boolean): unknown {
  const value = normalizeStyles(node);
  if (value == null || (isGroup(value) && !objects)) return undefined;
  const token = typeof value === "string" ? safeValue(value) : isSafeObject(value) ? value : undefined;
  if (token === undefined && process.env.NODE_ENV !== "production") {
    warnOnce(
      source,
      path,
      () =>
        `${source.helperName}: the token ${quote(path)} is left out, because its text would leave its declaration. ` +
        "Balance its quotes and brackets, and put any ; { } \\ or comment in a quoted string.",
    );
  }
  return token;
}

/** Splits the path and reads the fallback now, so a render only walks keys. */
export function createLookup(source: TokenSource, path: string, objects?: boolean): Lookup {
  const keys = findKeys(source.theme, path);
  let lastNode = readKeys(source.theme, keys);
  const fallback = toToken(source, path, lastNode, objects);
  let lastToken = fallback;
  const lookup: Lookup = (theme) => {
    const node = ((source.theme as OwnReader | undefined)?.["~theme"] ?? readKeys)(
      theme,
      keys ?? findKeys(theme, path),
    );
    if (node !== lastNode) lastToken = toToken(source, path, (lastNode = node), objects);
    return lastToken ?? fallback;
  };
  return process.env.NODE_ENV !== "production" ? watchLookup(source, path, lookup) : lookup;
}

/** The development form of a lookup, which lets a tool learn what some styles read, and warns of a deprecated token. */
function watchLookup(source: TokenSource, path: string, lookup: Lookup): Lookup {
  const warnOfUse = deprecationWarner(source, path);
  return (theme) => {
    const value = lookup(theme);
    if (value !== undefined) warnOfUse?.();
    noteRead(() => ({ path, value, hasOwnTheme: !!source.theme }));
    return value;
  };
}

function describeMissing(source: TokenSource, path: string, theme: unknown): string {
  const paths = [...tokenPaths(source.theme), ...tokenPaths(theme)];
  const group = path.slice(0, path.lastIndexOf(".") + 1);
  const siblings = [...new Set(paths.filter((other) => other.startsWith(group)))];
  const list = siblings.length && siblings.length <= MAX_LISTED_PATHS ? ` ${oneOf(siblings)}` : "";
  const hint = paths.length ? didYouMean(path, paths) || list : " The theme is empty: add a ThemeProvider.";
  return `the theme has no token ${quote(path)}.${hint}`;
}

export function reportMissing(source: TokenSource, path: string, theme: unknown): undefined {
  if (source.onMissing === "throw") {
    fail(
      source.helperName,
      process.env.NODE_ENV !== "production"
        ? describeMissing(source, path, theme)
        : `no token ${quote(path)}.`,
    );
  }
  if (process.env.NODE_ENV !== "production" && source.onMissing !== "ignore") {
    const describe = (): string => `${source.helperName}: ${describeMissing(source, path, theme)}`;
    noteRead(() => ({ path, hasOwnTheme: !!source.theme, problem: describe() }));
    warnOnce(source, path, describe);
  }
}
