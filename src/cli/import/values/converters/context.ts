import type { Kind } from "./types";

export type Scalar = string | number | boolean;

/** What a token becomes: one CSS value, or a group of CSS properties. */
export type Output = Scalar | { [property: string]: Output };

/** What a converter knows of the token at hand, and of the others. */
export interface Context {
  /** Converts a part of a composite value, which may be an alias. */
  convert: (kind: Kind, value: unknown) => Scalar;
  /** Text with its aliases replaced by their values. */
  resolve: (text: string) => string;
  /** The same for maths: a number that its file gives bare has no unit yet. */
  resolveBare: (text: string) => string;
  /** A value as its file has it, at the end of any aliases. */
  original: (value: unknown) => unknown;
  /** Whether the token is in the standard's spelling, and so held to its rules. */
  isStandard: boolean;
  warn: (message: string) => void;
  note: (message: string) => void;
  refuse: (expected: string, value: unknown) => never;
}
