import { splitCall, splitValue } from "./splitValue";

export const NUMBER = /^-?\d*\.?\d+$/;

const UNITS = {
  length: /^(%|px|cm|mm|in|pt|pc|r?(em|ex|ch|cap|ic|lh)|([dls]?v|cq)([whib]|min|max))$/,
  time: /^m?s$/,
  angle: /^(deg|g?rad|turn)$/,
  number: /^$/,
};

export type Quantity = keyof typeof UNITS;

export const MATHS = /^(calc|min|max|clamp|round)$/;

const ARGUMENT_COUNTS: Record<string, number> = { calc: 1, clamp: 3 };

/** What a number with a unit measures, or a sum of such numbers. Anything else gives `undefined`. */
export function quantityOf(text: string): Quantity | undefined {
  const [, digits, unit] = /^([-+]?\d*\.?\d+(?:e\d)?)([a-z%]*)$/.exec(text.toLowerCase()) ?? [];
  if (digits) return (Object.keys(UNITS) as Quantity[]).find((name) => UNITS[name].test(unit!));
  const [name, inside] = splitCall(text);
  if (!name || !MATHS.test(name)) return undefined;
  const sums = splitValue(inside!, /^,$/);
  if (sums.length !== (ARGUMENT_COUNTS[name] ?? sums.length)) return undefined;
  // The signs of a sum are the only parts that stand alone between spaces.
  const terms = sums.flatMap((sum) =>
    splitValue(sum, /^\s$/)
      .map((part) => (/^[-+]$/.test(part) ? ";" : part))
      .join(" ")
      .split(";"),
  );
  const [first, ...others] = terms.map((term) => quantityOfProduct(term.trim()));
  return others.every((other) => other === first) ? first : undefined;
}

/** A product has the unit of the one factor that has any, and that can't be a divisor. */
function quantityOfProduct(product: string): Quantity | undefined {
  if (/^$|^[*/]|[*/]\s*([*/]|$)|\/\s*[\d.]+[a-z%]/.test(product)) return undefined;
  const factors = splitValue(product.replaceAll("*", "/"), /^\/$/).map((factor) =>
    quantityOf(factor.startsWith("(") ? `calc${factor}` : factor),
  );
  const withUnit = factors.filter((factor) => factor !== "number");
  return withUnit.length > 1 ? undefined : withUnit.length ? withUnit[0] : "number";
}
