import { isGroupWithBase } from "../../../theme/model/mapTokens";

// While a function's source is followed, most values are the real ones. These stand for what only a page knows.

/** A value that some code on the page can work out. */
export class Open {
  /** Why it can't be written at build time, where that isn't just that it comes of the props. */
  readonly cause?: string | undefined;
  /** Set on what `&&` gives when its left side fails. */
  readonly isFalsy?: boolean;
  /** The value of which this is the `!`. */
  readonly negates?: Open;
  /** The two sides, where this compares an open value with a plain one. */
  readonly equates?: [code: string, value: unknown];
  /** What it starts and ends with, where it is a text. */
  readonly edges?: [start: string, end: string];

  /** The code is an expression that needs no brackets around it. */
  constructor(
    readonly code: string,
    details: Omit<Open, "code"> = {},
  ) {
    Object.assign(this, details);
  }
}

/** The props, with the members that the code has since replaced or taken out. */
export class PropsObject {
  constructor(
    readonly replaced: ReadonlyMap<string, unknown> = new Map(),
    readonly removed: readonly string[] = [],
  ) {}

  without(keys: string[]): PropsObject {
    const kept = [...this.replaced].filter(([key]) => !keys.includes(key));
    return new PropsObject(new Map(kept), [...new Set([...this.removed, ...keys])]);
  }
}

/** A token that a mode or a variable may change. */
export interface Token {
  path: string;
  /** The code that reads it from the provider. */
  code: string;
  /** Its plain values in all modes, with the default first. */
  values: unknown[];
  /** Its `var()`, where that has the text of the plain value in every mode. */
  variable: string | undefined;
  /** Its `var()`, where that has the plain value and `px` in every mode. */
  variableInPixels: string | undefined;
  /** Where all modes agree, a `var()` that falls back on the plain value, and that an override can set. */
  twin: string | undefined;
  hasVariable: boolean;
}

/** A token alone, or text that is joined with tokens. */
export class TokenText {
  constructor(readonly parts: (string | Token)[]) {}

  /** The token that is all of it, if it was never made into text. */
  get token(): Token | undefined {
    const [first, ...rest] = this.parts;
    return typeof first === "object" && !rest.length ? first : undefined;
  }
}

const holders = new WeakSet<object>();

/** Whether a value is unknown, or holds one that is. No real function may be given it. */
export function isUnknown(value: unknown): boolean {
  return (
    value instanceof Open ||
    value instanceof PropsObject ||
    value instanceof TokenText ||
    holders.has(value as object)
  );
}

export function markUnknown<Value extends object>(value: Value): Value {
  holders.add(value);
  return value;
}

/** In a `css` block, a token's number stands between two of these. It is for private use, and no icon font goes that far. */
export const MARK = "\u{10FFFD}";

export const hasMark = (value: unknown): boolean => typeof value === "string" && value.includes(MARK);

const fresh = new WeakSet<object>();

/** Whether the followed code made an object itself, so that a copy of it is as good. */
export const isFresh = (value: object): boolean => fresh.has(value);

/** Notes a new object or list, and whether an unknown value is in it. */
export function holding<Value extends object>(value: Value): Value {
  fresh.add(value);
  return Object.values(value).some((each) => isUnknown(each) || hasMark(each)) ? markUnknown(value) : value;
}

export const isPrimitive = (value: unknown): boolean => value !== Object(value);

/** What a value stands for where text is wanted. */
export const asScalar = (value: unknown): unknown => (isGroupWithBase(value) ? value.base : value);

/** A token's value, where all modes give it the same. Any other value stays as it is. */
export function asConstant(value: unknown): unknown {
  const values = value instanceof TokenText ? value.token?.values : undefined;
  return values?.every((each) => Object.is(each, values[0])) ? values[0] : value;
}

export const computesOn = ({ path }: Token): string =>
  `computes on theme.${path}. Write calc(), or give a token helper to a colour function, or make the result a token`;

/** Why no result of some values can be written at build time, unless that is the props. */
export function causeIn(values: unknown[]): string | undefined {
  const causes = values.map((value) => {
    if (value instanceof TokenText) return computesOn(value.parts.find((part) => typeof part === "object")!);
    return value instanceof Open ? value.cause : undefined;
  });
  return causes.find(Boolean);
}
