import { didYouMean } from "../../messages/didYouMean";
import { fail } from "../../messages/fail";
import { oneOf, quote, toText } from "../../messages/quote";
import { MAX_TOKENS } from "../tree/limits";
import { findKeys, isGroup, tokenPaths, member, readKeys } from "../tree/paths";
import { BARE_URL, safeText } from "../css/safeText";
import { GROUP_NAMES } from "../tree/groupNames";
import { variableName } from "../css/variableName";
import { splitAliases, type AliasText } from "./aliasSyntax";
import { isLengthPath } from "../css/lengthKeys";
import { hasTokens, isGroupWithBase, mapTokens } from "./mapTokens";

const HELPER_NAME = "defineTheme";

export const CSS_WIDE_KEYWORD = /^(inherit|initial|unset|revert(-layer)?)$/;

/** One token of a defined theme, whichever value the modes give it. */
export interface ThemeToken {
  path: string;
  /** Absent for what a variable can't hold: breakpoints, booleans, functions and bare URLs. */
  variable: string | undefined;
  isLength: boolean;
}

export interface Alias extends AliasText {
  target: ThemeToken;
}

/** What a mode, or the default, says a token is. */
export interface Assignment {
  value: unknown;
  /** Present where the value holds aliases. */
  segments?: (string | Alias)[];
}

export type Assignments = Map<ThemeToken, Assignment>;

export interface TokenModel {
  defaults: Assignments;
  modes: Map<string, Assignments>;
  /** The theme's shape, with a value for each token. */
  toTree: (valueOf: (token: ThemeToken) => unknown) => unknown;
}

// `url(var(…))` is no CSS, so a bare URL can't be a variable.
const isCssValue = (value: unknown): boolean =>
  typeof value === "number" || (typeof value === "string" && !BARE_URL.test(value));
export const isBreakpoint = (keys: string[]): boolean =>
  GROUP_NAMES.breakpoints.some((name) => name === keys[0]);

class TokenIndex {
  /** In the order of the tree. */
  readonly values = new Map<ThemeToken, unknown>();
  private readonly byName = new Map<string, ThemeToken>();

  constructor(
    readonly tree: object,
    private readonly prefix: string,
  ) {
    mapTokens(tree, (value, keys) => {
      if (this.values.size >= MAX_TOKENS)
        fail(HELPER_NAME, `a theme can't have more than ${MAX_TOKENS} tokens.`);
      const name = variableName(prefix, keys);
      const variable = isCssValue(value) && !isBreakpoint(keys) ? name : undefined;
      const token = { path: keys.join("."), variable, isLength: isLengthPath(keys) || isBreakpoint(keys) };
      this.byName.set(name, token);
      this.values.set(token, value);
    });
  }

  tokenAt(keys: string[]): ThemeToken | undefined {
    const ownKeys = isGroupWithBase(readKeys(this.tree, keys)) ? [...keys, "base"] : keys;
    return this.byName.get(variableName(this.prefix, ownKeys));
  }

  targetOf(path: string, where: string): ThemeToken {
    const keys = findKeys(this.tree, path);
    const target = keys && this.tokenAt(keys);
    if (target) return target;
    const problem = keys ? "a group, not a token" : "no token";
    return fail(
      HELPER_NAME,
      `${where} is an alias of ${quote(path)}, which is ${problem}.${didYouMean(path, tokenPaths(this.tree))}`,
    );
  }

  assignment(token: ThemeToken, value: unknown, mode?: string): Assignment {
    const where = (): string => `${quote(token.path)}${mode ? ` in the mode ${quote(mode)}` : ""}`;
    if (typeof value === "number" && !Number.isFinite(value)) fail(HELPER_NAME, `${where()} is ${value}.`);
    if (typeof value !== "string" || BARE_URL.test(value)) return { value };

    const segments = splitAliases(value);
    if (
      safeText(segments.map((segment) => (typeof segment === "string" ? segment : "var()")).join("")) ===
      undefined
    ) {
      fail(
        HELPER_NAME,
        `${where()} would leave its declaration. Balance its quotes and brackets, and put any ; { } \\ or comment in a quoted string.`,
      );
    }
    if (segments.every((segment) => typeof segment === "string")) return { value };
    return {
      value,
      segments: segments.map((segment) =>
        typeof segment === "string" ? segment : { ...segment, target: this.targetOf(segment.path, where()) },
      ),
    };
  }

  /** A mode's assignments, checked against the tokens key by key. */
  overrides(mode: string, node: unknown, keys: string[] = [], found: Assignments = new Map()): Assignments {
    const own = readKeys(this.tree, keys);
    const refuse = (problem: string): never => fail(HELPER_NAME, `the mode ${quote(mode)} sets ${problem}`);

    if (hasTokens(node) && hasTokens(own)) {
      for (const [key, child] of Object.entries(node)) {
        if (member(own, key) === undefined) {
          refuse(
            `${quote([...keys, key].join("."))}, which the tokens lack. ${oneOf(Object.keys(own).slice(0, 50))}`,
          );
        }
        if (child !== undefined) this.overrides(mode, child, [...keys, key], found);
      }
      return found;
    }

    const path = quote(keys.join("."));
    const token = this.tokenAt(keys) ?? refuse(`the group ${path} to a value. Give an object.`);
    if (hasTokens(node) && !isGroupWithBase(node)) refuse(`the token ${path} to a group. Give a value.`);
    if (isBreakpoint(keys)) refuse(`${path}, but a media query can't follow a mode.`);
    const value = isGroup(node) ? String(node) : node;
    if (BARE_URL.test(toText(own)) || BARE_URL.test(toText(value)))
      refuse(`${path}, but a bare URL can't follow a mode. Write url(…).`);
    if (token.variable && !isCssValue(value))
      refuse(`${path} to ${quote(value)}. Give a string or a number.`);
    if (CSS_WIDE_KEYWORD.test(toText(value)) && value !== own) {
      refuse(
        `${path} to ${quote(value)}, which would apply to the variable itself. Only the default can be such a keyword.`,
      );
    }
    return found.set(token, this.assignment(token, value, mode));
  }
}

/** Checks the tokens and the modes, and links their aliases. */
export function createTokenModel(tree: object, modes: object, prefix: string): TokenModel {
  const index = new TokenIndex(tree, prefix);
  const tokens = [...index.values.keys()];
  return {
    defaults: new Map([...index.values].map(([token, value]) => [token, index.assignment(token, value)])),
    modes: new Map(
      Object.entries(modes).map(([name, overrides]) => [name, index.overrides(name, overrides)]),
    ),
    toTree: (valueOf) => {
      let next = 0;
      return mapTokens(tree, () => valueOf(tokens[next++]!));
    },
  };
}

export function aliasesOf(assignment: Assignment): Alias[] {
  return assignment.segments?.filter((segment) => typeof segment !== "string") ?? [];
}
