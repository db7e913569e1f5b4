import type { Deprecations } from "../../data/deprecations";
import { oneOf, quote } from "../../messages/quote";
import { refuse } from "../../messages/refuse";
import { NONE } from "./combination";

/** One variant, indexed at definition so that a render needs one look-up. */
export interface Variant {
  helperName: string;
  name: string;
  /** The values as props spell them. A boolean variant has both `true` and `false`. */
  values: unknown[];
  /** The position of each value that a prop may have. An optional variant also has `undefined` and `null`. */
  positions: Map<unknown, number>;
  /** In development, its entries of the option `deprecated`. */
  deprecated?: Deprecations;
}

/** An object key as a prop would spell it: `"true"` is `true`, and `"1"` is `1`. */
export function toPropValue(key: string): string | number | boolean {
  if (key === "true" || key === "false") return key === "true";
  return String(+key) === key && isFinite(+key) ? +key : key;
}

/** The position of a value that a definition names. `role` says where, for the error. */
export function positionOf(variant: Variant, value: unknown, role: string): number {
  return (
    variant.positions.get(value) ??
    refuse(
      variant.helperName,
      value,
      process.env.NODE_ENV !== "production" &&
        `the ${role} ${quote(value)} is no value of ${quote(variant.name)}. ${oneOf(variant.values)}`,
    )
  );
}

export function indexVariant(
  helperName: string,
  name: string,
  keys: string[],
  defaultValue: unknown,
): Variant {
  const isBoolean = keys.includes("true") || keys.includes("false");
  const values = [...new Set(isBoolean ? [...keys, "true", "false"] : keys)].map(toPropValue);
  const positions = new Map<unknown, number>();
  values.forEach((value, index) => positions.set(value, index + 1).set(String(value), index + 1));

  const variant = { helperName, name, values, positions };
  const fallback = defaultValue === undefined && isBoolean ? false : defaultValue;
  if (fallback !== undefined)
    positions.set(null, NONE).set(undefined, positionOf(variant, fallback, "default"));
  return variant;
}
