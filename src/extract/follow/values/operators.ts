import { compileFunction } from "node:vm";
import { NotStatic } from "../../sheet/read/NotStatic";
import type { Spellings } from "./code";
import {
  asConstant,
  asScalar,
  causeIn,
  isPrimitive,
  isUnknown,
  Open,
  PropsObject,
  TokenText,
} from "./unknowns";

const COMPARES = /^([=!]==?|[<>]=?)$/;

const operations = new Map<string, (...operands: unknown[]) => unknown>();

/** What an operator gives for real values. */
function operate(expression: string, ...operands: unknown[]): unknown {
  if (!operations.has(expression))
    operations.set(expression, compileFunction(`return ${expression}`, ["a", "b"]) as () => unknown);
  return operations.get(expression)!(...operands);
}

const isPending = (value: unknown): boolean => value instanceof Open || value instanceof TokenText;

function isText(value: unknown): boolean {
  if (value instanceof TokenText)
    return value.token?.values.every((each) => typeof each === "string") ?? true;
  return typeof value === "string" || (value instanceof Open && !!value.edges);
}

/** The text that some values make, as a template literal joins them. */
export function joinText(given: unknown[], spellings: Spellings): unknown {
  const values = given.map(asScalar);
  if (!values.some(isUnknown)) return values.map((value) => `${value as string}`).join("");
  if (values.every((value) => value instanceof TokenText || !isUnknown(value)))
    return new TokenText([
      "",
      ...values.flatMap((value) => (value instanceof TokenText ? value.parts : `${value as string}`)),
    ]);
  const edgeOf = (value: unknown, side: 0 | 1): string =>
    typeof value === "string" ? value : value instanceof Open ? (value.edges?.[side] ?? "") : "";
  const filled = values.filter((value) => value !== "");
  const codes = filled.map((value) => spellings.codeOf(value));
  return new Open(`(${[...(isText(filled[0]) ? [] : ['""']), ...codes].join(" + ")})`, {
    // Beside an open value, a token is not what stands in the way.
    cause: causeIn(values.filter((value) => value instanceof Open)),
    edges: [edgeOf(filled[0], 0), edgeOf(filled.at(-1), 1)],
  });
}

export function negation(value: Open): Open {
  return new Open(`(!${value.code})`, { cause: value.cause, negates: value });
}

function compare(operator: string, left: unknown, right: unknown, spellings: Spellings): unknown {
  // A component may have a prop named `theme` of its own, such as `theme="dark"`.
  const isName = (theme: unknown, name: unknown): boolean =>
    typeof name === "string" &&
    typeof theme === "object" &&
    spellings.has(theme) &&
    spellings.codeOf(theme) === "props.theme";
  if (isName(left, right)) return compare(operator, new Open("props.theme"), right, spellings);
  if (isName(right, left)) return compare(operator, left, new Open("props.theme"), spellings);
  if (!isPending(left) && !isPending(right)) return operate(`a ${operator} b`, left, right);
  // A token that differs by mode may still compare alike in all of them.
  const valuesOf = (side: unknown): unknown[] | undefined =>
    isPending(side) ? (side as Partial<TokenText>).token?.values : [side];
  const results = valuesOf(left)?.flatMap((a) =>
    valuesOf(right)?.map((b) => operate(`a ${operator} b`, a, b)),
  );
  if (results?.[0] !== undefined && results.every((each) => each === results[0])) return results[0];

  if (operator[0] === "!") return negation(compare(`=${operator.slice(1)}`, left, right, spellings) as Open);
  const [open, plain] = left instanceof Open ? [left, right] : [right, left];
  const equates = operator === "===" && open instanceof Open && isPrimitive(plain);
  return new Open(`(${spellings.codeOf(left)} ${operator} ${spellings.codeOf(right)})`, {
    ...(equates && { equates: [open.code, plain] }),
  });
}

export function binary(operator: string, left: unknown, right: unknown, spellings: Spellings): unknown {
  if (COMPARES.test(operator)) return compare(operator, asConstant(left), asConstant(right), spellings);
  if (operator === "+" && [left, right].map(asScalar).some(isText)) return joinText([left, right], spellings);
  const isKnownKey =
    operator === "in" && !isUnknown(left) && !isPending(right) && !(right instanceof PropsObject);
  if (isKnownKey || (!isUnknown(left) && !isUnknown(right))) return operate(`a ${operator} b`, left, right);
  return new Open(`(${spellings.codeOf(left)} ${operator} ${spellings.codeOf(right)})`, {
    cause: causeIn([left, right]),
  });
}

/** Any operator of one operand but `!`, which may have to ask. */
export function unary(operator: string, operand: unknown, spellings: Spellings): unknown {
  if (operator === "void") return undefined;
  if (operator === "delete") throw new NotStatic("changes an object, which the build doesn't follow");
  const value = operator === "typeof" ? asConstant(operand) : operand;
  if (operator === "typeof" ? !isPending(value) : !isUnknown(value)) return operate(`${operator} a`, value);
  return new Open(`(${operator} ${spellings.codeOf(value)})`, { cause: causeIn([value]) });
}
