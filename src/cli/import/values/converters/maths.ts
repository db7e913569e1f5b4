import jsep from "jsep";

/** A number without the noise of 32-bit floats. */
export function rounded(number: number): number {
  const short = Number.isInteger(number) ? number : Number(number.toPrecision(7));
  // `+ 0` turns -0 into 0.
  return (short === Number(short.toFixed(5)) ? short : Number(short.toFixed(4))) + 0;
}

/** A sum of amounts by their unit. A bare number has an empty one. */
export type Sum = Map<string, number>;

const { abs, ceil, floor, max, min, pow, round, sqrt, trunc } = Math;
const FUNCTIONS: Record<string, (...numbers: number[]) => number> = {
  ...{ abs, ceil, floor, max, min, pow, round, sqrt, trunc },
  roundTo: (number, places = 0) => round(number * 10 ** places) / 10 ** places,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "**": (a, b) => a ** b,
};

// The parser is recursive, so a very long expression could overflow the stack.
const MAX_LENGTH = 1000;
const QUANTITY = /(\d*\.?\d+)([a-z]+|%)/gi;
const PIXELS_PER_REM = 16;

const NO_SUM: Sum = new Map([["", NaN]]);

const isBare = (sum: Sum): boolean => sum.size === 1 && sum.has("");

function scaled(sum: Sum, factor: number): Sum {
  return new Map([...sum].map(([unit, amount]) => [unit, amount * factor]));
}

export function added(first: Sum, second: Sum): Sum {
  const sum = new Map(first);
  for (const [unit, amount] of second) sum.set(unit, (sum.get(unit) ?? 0) + amount);
  return sum;
}

/** Applies what `calc()` can't do. That needs one unit, so a rem beside pixels is 16px, as in Tokens Studio. */
function applied(name: string, sums: Sum[]): Sum {
  const units = new Set(sums.flatMap((sum) => [...sum.keys()]).filter(Boolean));
  const isMixed = units.size === 2 && units.has("px") && units.has("rem");
  if (!Object.hasOwn(FUNCTIONS, name) || (units.size > 1 && !isMixed)) return NO_SUM;
  const amounts = sums.map((sum) =>
    [...sum].reduce(
      (total, [unit, amount]) => total + amount * (isMixed && unit === "rem" ? PIXELS_PER_REM : 1),
      0,
    ),
  );
  // A length over a length is a ratio.
  const isRatio = name === "/" && !sums.some(isBare);
  return new Map([[isRatio ? "" : isMixed ? "px" : ([...units][0] ?? ""), FUNCTIONS[name]!(...amounts)]]);
}

function operated(operator: string, left: Sum, right: Sum): Sum {
  if (operator === "+" || operator === "-") return added(left, scaled(right, operator === "-" ? -1 : 1));
  if (operator === "*" && isBare(left)) return scaled(right, left.get("")!);
  if (operator === "*" && isBare(right)) return scaled(left, right.get("")!);
  if (operator === "/" && isBare(right)) return scaled(left, 1 / right.get("")!);
  return applied(operator, [left, right]);
}

function evaluate(expression: jsep.Expression): Sum {
  const node = expression as jsep.CoreExpression;
  if (node.type === "Literal" && typeof node.value === "number") return new Map([["", node.value]]);
  // `calculate` writes 4px as [4, "px"].
  if (node.type === "ArrayExpression") {
    const [amount, unit] = node.elements.map((element) => element?.value);
    return typeof amount === "number" && typeof unit === "string" ? new Map([[unit, amount]]) : NO_SUM;
  }
  if (node.type === "UnaryExpression" && "+-".includes(node.operator))
    return scaled(evaluate(node.argument), node.operator === "-" ? -1 : 1);
  if (node.type === "BinaryExpression")
    return operated(node.operator, evaluate(node.left), evaluate(node.right));
  if (node.type !== "CallExpression") return NO_SUM;
  const sums = node.arguments.map(evaluate);
  return node.callee.name === "calc" && sums.length === 1
    ? sums[0]!
    : applied(String(node.callee.name), sums);
}

/** The result of Tokens Studio's maths, or `undefined` for text that is none. */
export function calculate(expression: string): Sum | undefined {
  if (expression.length > MAX_LENGTH || /[["']/.test(expression)) return undefined;
  const text = expression
    .replace(/(?<=\* ?)([\d.]+)%/g, "($1/100)")
    .replace(QUANTITY, (_, amount: string, unit: string) => `[${amount},"${unit.toLowerCase()}"]`);
  try {
    if (!("**" in jsep.binary_ops)) jsep.addBinaryOp("**", 11, true);
    const sum = evaluate(jsep(text.replaceAll("^", "**")));
    return [...sum.values()].every(Number.isFinite) ? sum : undefined;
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
