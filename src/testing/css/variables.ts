import { calc } from "@csstools/css-calc";
import { parseListOfComponentValues } from "@csstools/css-parser-algorithms";
import { tokenize } from "@csstools/css-tokenizer";
import { replaceCallsIn } from "../../css/replaceCalls";
import { normalize } from "./text";

const VARIABLE_NAME = /(?<=var\(\s*)--[^\s,)]+/gi;
const ZERO_LENGTH = /(?<![\w.#-])-?0px\b/g;

/** A value with each variable replaced by its fallback, unless it has none or is to be kept. */
function withFallbacks(value: string, kept: string[]): string {
  const nodes = parseListOfComponentValues(tokenize({ css: value }));
  return replaceCallsIn(nodes, "var", (name, fallback) => (kept.includes(name) ? undefined : fallback?.()));
}

/** One spelling for the results of sums. A zero that got a unit from a sum has none on a plain theme. */
function solved(value: string): string {
  return normalize(calc(value)).replace(ZERO_LENGTH, "0");
}

/**
 * Whether a value is the expected text once its variables give their fallbacks: `calc(var(--x, 4px) * -1)`
 * is `-4px`. A variable that the text names must be there itself, so one token never passes for another.
 */
export function fallsBackTo(value: string, expected: string): boolean {
  if (!value.match(VARIABLE_NAME)) return false;
  return solved(withFallbacks(value, expected.match(VARIABLE_NAME) ?? [])) === solved(expected);
}
