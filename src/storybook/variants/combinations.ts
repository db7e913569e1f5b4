import type { VariantInfo, VariantValue } from "./variantInfo";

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

export function labelOf(combination: Combination): string {
  return combination.map(([name, value]) => `${name}: ${value ?? "(not set)"}`).join(", ");
}
