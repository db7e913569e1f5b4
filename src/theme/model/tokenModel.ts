import { GROUP_NAMES } from "../tree/groupNames";
import type { AliasText } from "./aliasSyntax";

export const CSS_WIDE_KEYWORD = /^(inherit|initial|unset|revert(-layer)?)$/;

/** One token of a defined theme, whichever value the modes give it. */
export interface ThemeToken {
  path: string;
  /** Absent for what a variable can't hold: breakpoints, booleans, functions, bare URLs and what is literal. */
  variable: string | undefined;
  isLength: boolean;
}

/** A node of the theme, with its token or the nodes below it. A `shades` result has both. */
export interface IndexNode {
  value: unknown;
  token?: ThemeToken | undefined;
  children?: Map<string, IndexNode>;
  /** Whether the option `literal` names it, or a group that it is in. */
  isLiteral: boolean;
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
  root: IndexNode;
  defaults: Assignments;
  /** By each key of `modes`. */
  modes: Map<string, Assignments>;
  /** The token at a path. A `shades` result stands for its base. */
  tokenAt: (path: string) => ThemeToken | undefined;
  /** Checks a value for a node's token, and links its aliases. */
  assign: (node: IndexNode, value: unknown) => Assignment;
  /** The theme's shape, with a value for each token. */
  toTree: (valueOf: (token: ThemeToken) => unknown) => unknown;
}

/** What the default says, and then what each mode says. */
export function allAssignments({ defaults, modes }: TokenModel): Assignments[] {
  return [defaults, ...modes.values()];
}

export function isBreakpoint(keys: string[]): boolean {
  return GROUP_NAMES.breakpoints.some((name) => name === keys[0]);
}

export function aliasesOf(assignment: Assignment): Alias[] {
  return assignment.segments?.filter((segment) => typeof segment !== "string") ?? [];
}
