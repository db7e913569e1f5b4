import { fail } from "../../messages/fail";
import { mergedOption } from "../definition/deprecatedValues";

/** A mixin, or a component that was made from one. */
export interface HasVariants {
  readonly variantKeys: readonly PropertyKey[];
  readonly variantMap: object;
  readonly defaultVariants: object;
}

export type VariantValue = string | number | boolean;

export interface VariantInfo {
  name: string;
  /** Every legal plain value. A boolean variant has both. */
  values: VariantValue[];
  isBoolean: boolean;
  /** `undefined` for a required variant, and `null` for one that is off by default. */
  fallback: VariantValue | null | undefined;
  /** For each deprecated value, the variant and value that replace it, or `true`. */
  deprecated: Map<VariantValue, string | true>;
}

export function variantInfo(helperName: string, source: HasVariants): VariantInfo[] {
  if (!source?.variantKeys)
    fail(helperName, "pass a mixin, or a component from withVariants or createSlots.");
  const deprecations = mergedOption(source.variantKeys, "deprecated");
  return source.variantKeys.map(String).map((name) => {
    const declared = (source.variantMap as Record<string, VariantValue[]>)[name]!;
    // An object lists its whole-number keys first, which would put 0.5 after 12.
    const numbers = declared.filter((value) => typeof value === "number").sort((a, b) => a - b);
    const others = [...numbers, ...declared.filter((value) => typeof value === "string")];
    const hasBooleans = others.length < declared.length;
    const stated = (source.defaultVariants as Record<string, VariantInfo["fallback"]>)[name];
    const values = hasBooleans ? [false, true, ...others] : others;
    const deprecated = values.map((value) => [value, deprecations[`${name}.${value}`]] as const);
    return {
      name,
      values,
      deprecated: new Map(deprecated.filter(([, replacement]) => replacement)) as VariantInfo["deprecated"],
      isBoolean: hasBooleans && !others.length,
      fallback: stated === undefined && hasBooleans ? false : stated,
    };
  });
}
