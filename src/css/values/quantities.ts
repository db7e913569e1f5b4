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

/** What a number with a unit measures, or a sum of such numbers. Anything else gives `undefined`. */
export function quantityOf(text: string): Quantity | undefined {
  const [, digits, unit] = /^([-+]?\d*\.?\d+)([a-z%]*)$/.exec(text.toLowerCase()) ?? [];
  if (digits) return (Object.keys(UNITS) as Quantity[]).find((name) => UNITS[name].test(unit!));
  const [name, inside] = splitCall(text);
  if (!name || !MATHS.test(name)) return undefined;
  const terms = splitValue(inside!, /^,$/).flatMap((sum) =>
    splitValue(sum.replace(/\s[-+]\s/g, ", "), /^,$/),
  );
  const [first, ...others] = terms.map(quantityOfProduct);
  return others.every((other) => other === first) ? first : undefined;
}

/** A product has the unit of the one factor that has any. */
function quantityOfProduct(product: string): Quantity | undefined {
  const factors = splitValue(product.replaceAll("*", "/"), /^\/$/).map((factor) =>
    quantityOf(factor.startsWith("(") ? `calc${factor}` : factor),
  );
  const withUnit = factors.filter((factor) => factor !== "number");
  return withUnit.length ? (withUnit.length === 1 ? withUnit[0] : undefined) : "number";
}
