import { isGroup } from "../../data/groups";
import type { StyleFunction, Props } from "../../styles/pieces";
import { callArguments, checkPath, malformed } from "../syntax/expression";
import type { Operators } from "../syntax/options";
import { propAt } from "./prop";

type Test = (props: Props) => boolean;
type Compare = (value: never, operand: never) => boolean;

// Names don't count: `is.color` is for telling a literal colour from a theme's key such as "black".
const COLOR =
  /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgba?|hsla?|hwb|(ok)?(lab|lch)|color(-mix)?)\(.+\))$/i;

function includes(value: unknown, operand: unknown): boolean {
  if (typeof value === "string") return value.includes(String(operand));
  return (
    Array.isArray(value) &&
    value.some((item) => item === operand || (typeof item === "number" && String(item) === operand))
  );
}

// Loose, because an operand in an expression is always text.
function equals(value: unknown, operand: unknown): boolean {
  return value == operand || (typeof value === "boolean" && String(value) === operand);
}

const COMPARISONS = {
  nin: (value, operand) => !includes(value, operand),
  in: includes,
  ne: (value, operand) => !equals(value, operand),
  eq: equals,
  gte: (value, operand) => value >= operand,
  gt: (value, operand) => value > operand,
  lte: (value, operand) => value <= operand,
  lt: (value, operand) => value < operand,
} satisfies Record<string, Compare>;

type Comparison = keyof typeof COMPARISONS;

function predicate(helperName: string, compare: Compare): (...args: unknown[]) => Test {
  return (...args) => {
    const [path, operand] = callArguments(helperName, args);
    const read = propAt(checkPath(helperName, path, path));
    return (props) => compare(read(props) as never, operand as never);
  };
}

export const is = {
  set: predicate("is.set", Boolean),
  nset: predicate("is.nset", (value) => !value),
  color: predicate("is.color", (value) => typeof value === "string" && COLOR.test(value)),
  ...(Object.fromEntries(
    Object.entries(COMPARISONS).map(([name, compare]) => [name, predicate(`is.${name}`, compare)]),
  ) as Record<Comparison, (...args: unknown[]) => Test>),
};

function parseCondition(helperName: string, expression: string, operators: Operators): Test {
  const names = Object.keys(COMPARISONS) as Comparison[];
  const refuse = (): never =>
    malformed(
      helperName,
      expression,
      `Use a prop's name, !name, !!name, or a name and a value around one of: ${names.map((name) => `"${operators[name]}"`).join(", ")}.`,
    );
  const checkName = (name: string): string =>
    /^[^\s<>=!&|]+$/.test(name) ? checkPath(helperName, expression, name) : refuse();

  const text = expression.trim();
  // The first operator in the text counts. Of two that start at one place the longer wins, so `>=` beats `>`.
  const [comparison] = names
    .filter((name) => text.includes(operators[name]))
    .sort(
      (a, b) =>
        text.indexOf(operators[a]) - text.indexOf(operators[b]) || operators[b].length - operators[a].length,
    );

  if (comparison) {
    const at = text.indexOf(operators[comparison]);
    const operand = text.slice(at + operators[comparison].length).trim();
    const isChained = names.some((name) => !name.endsWith("in") && operand.includes(operators[name]));
    return operand && !isChained ? is[comparison](checkName(text.slice(0, at).trim()), operand) : refuse();
  }
  if (text.startsWith("!!")) return is.eq(checkName(text.slice(2)), false);
  return text.startsWith("!") ? is.nset(checkName(text.slice(1))) : is.set(checkName(text));
}

export function createConditions(
  operators: Operators,
): Record<"match" | "or" | "and" | "cond", (...args: unknown[]) => StyleFunction> {
  function toTest(helperName: string, condition: unknown): Test {
    // styled-lib takes any list for a template, and reads its first item.
    if (Array.isArray(condition)) return toTest(helperName, condition[0]);
    if (typeof condition === "string") return parseCondition(helperName, condition, operators);
    if (typeof condition !== "function")
      malformed(helperName, condition, "A condition is an expression or a function of the props.");
    return (props) => Boolean(condition(props));
  }

  const combine =
    (helperName: string, method: "some" | "every") =>
    (...args: unknown[]): Test => {
      const tests = callArguments(helperName, args).map((condition) => toTest(helperName, condition));
      return (props) => tests[method]((test) => test(props));
    };

  return {
    match: (...args) => toTest("match", callArguments("match", args)[0]),
    or: combine("or", "some"),
    and: combine("and", "every"),
    cond: (branches) => {
      if (!isGroup(branches)) malformed("cond", branches, "Pass { if, then, else }.");
      const test = toTest("cond", branches.if);
      return (props) => {
        const branch = test(props) ? branches.then : branches.else;
        return typeof branch === "function" ? branch(props) : branch === 0 ? branch : branch || undefined;
      };
    },
  };
}
