import type { VariantInfo, VariantValue } from "../../variants/mixin/variantInfo";

/** A value of `null` leaves an optional variant off. */
export type Combination = [name: string, value: VariantValue | null][];

function choicesOf({ values, fallback, isBoolean }: VariantInfo): (VariantValue | null)[] {
  return fallback === null && !isBoolean ? [null, ...values] : values;
}

export function combinationsOf(variants: VariantInfo[]): Combination[] {
  return variants.reduce<Combination[]>(
    (combinations, variant) =>
      combinations.flatMap((each) =>
        choicesOf(variant).map((value): Combination => [...each, [variant.name, value]]),
      ),
    [[]],
  );
}

export function labelOf(variants: VariantInfo[], combination: Combination): string {
  const labels = combination.map(([name, value]) => {
    const isDeprecated = variants.some((each) => each.name === name && each.deprecated.has(value!));
    return `${name}: ${value ?? "(not set)"}${isDeprecated ? " (deprecated)" : ""}`;
  });
  return labels.join(", ");
}
