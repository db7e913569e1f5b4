import jsep from "jsep";

/** A number without the noise of 32-bit floats. */
export function rounded(number: number): number {
  const short = Number.isInteger(number) ? number : Number(number.toPrecision(7));
  // `+ 0` turns -0 into 0.
  return (short === Number(short.toFixed(5)) ? short : Number(short.toFixed(4))) + 0;
}

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "**": (a, b) => a ** b,
};

const { abs, ceil, floor, max, min, pow, round, sqrt, trunc } = Math;
const FUNCTIONS: Record<string, (...numbers: number[]) => number> = {
  ...{ abs, ceil, floor, max, min, pow, round, sqrt, trunc },
  roundTo: (number, places = 0) => round(number * 10 ** places) / 10 ** places,
};

// The parser is recursive, so a very long expression could overflow the stack.
const MAX_LENGTH = 1000;
const QUANTITY = /(\d*\.?\d+)([a-z]+|%)/gi;

function evaluate(expression: jsep.Expression): number {
  const node = expression as jsep.CoreExpression;
  if (node.type === "Literal" && typeof node.value === "number") return node.value;
  if (node.type === "UnaryExpression" && "+-".includes(node.operator))
    return OPERATORS[node.operator]!(0, evaluate(node.argument));
  if (node.type === "BinaryExpression")
    return OPERATORS[node.operator]?.(evaluate(node.left), evaluate(node.right)) ?? NaN;
  const name = node.type === "CallExpression" ? String(node.callee.name) : "";
  return node.type === "CallExpression" && Object.hasOwn(FUNCTIONS, name)
    ? FUNCTIONS[name]!(...node.arguments.map(evaluate))
    : NaN;
}

/**
 * The result of Tokens Studio's maths, or `undefined` for text that is none. Where `px` and `rem`
 * meet, a rem is 16px, as in the Studio. Other units can't be mixed.
 */
export function calculate(expression: string): { amount: number; unit: string } | undefined {
  const text = expression.replace(/(?<=\* ?)([\d.]+)%/g, "($1/100)");
  const units = new Set([...text.matchAll(QUANTITY)].map(([, , unit]) => unit!.toLowerCase()));
  const isMixed = units.size === 2 && units.has("px") && units.has("rem");
  if ((units.size > 1 && !isMixed) || text.length > MAX_LENGTH) return undefined;
  const bare = text.replace(QUANTITY, (_, amount: string, unit: string) =>
    isMixed && unit.toLowerCase() === "rem" ? `(${amount}*16)` : amount,
  );
  try {
    if (!("**" in jsep.binary_ops)) jsep.addBinaryOp("**", 11, true);
    const amount = evaluate(jsep(bare.replaceAll("^", "**")));
    return Number.isFinite(amount)
      ? { amount: rounded(amount), unit: isMixed ? "px" : ([...units][0] ?? "") }
      : undefined;
  } catch {
    return undefined;
  }
}

/** Splits `4 * 2 {a} 8` into its three values. Brackets, aliases and the two sides of an operator stay together. */
export function splitTerms(text: string): string[] {
  const terms = [""];
  let depth = 0;
  for (const piece of text.split(/(\{[^{}]*\}|[()]|\s+)/).filter(Boolean)) {
    depth += piece === "(" ? 1 : piece === ")" ? -1 : 0;
    if (!depth && !piece.trim()) terms.push("");
    else terms[terms.length - 1] += piece;
  }
  return terms.reduce<string[]>((joined, term) => {
    const last = joined.at(-1);
    if (last !== undefined && (/[*/^+-]$/.test(last) || /^([*/^]|[+-]$)/.test(term)))
      joined[joined.length - 1] = `${last} ${term}`;
    else joined.push(term);
    return joined;
  }, []);
}
