import { calc } from "@csstools/css-calc";
import {
  isFunctionNode,
  isSimpleBlockNode,
  isTokenNode,
  parseListOfComponentValues,
  type ComponentValue,
} from "@csstools/css-parser-algorithms";
import { isTokenComma, tokenize } from "@csstools/css-tokenizer";
import { normalize } from "./text";

const VARIABLE_NAME = /(?<=var\(\s*)--[^\s,)]+/gi;
const ZERO_LENGTH = /(?<![\w.#-])-?0px\b/g;

/** Some values as text, with each variable replaced by its fallback, unless it has none or is to be kept. */
function withFallbacks(nodes: ComponentValue[], kept: string[]): string {
  const texts = nodes.map((node) => {
    if (isSimpleBlockNode(node))
      return node.startToken[1] + withFallbacks(node.value, kept) + node.endToken[1];
    if (!isFunctionNode(node)) return String(node);
    const comma = node.value.findIndex((each) => isTokenNode(each) && isTokenComma(each.value));
    const name = node.value.slice(0, comma).join("").trim();
    return node.getName().toLowerCase() === "var" && comma >= 0 && !kept.includes(name)
      ? withFallbacks(node.value.slice(comma + 1), kept).trim()
      : `${node.getName()}(${withFallbacks(node.value, kept)})`;
  });
  return texts.join("");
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
  const nodes = parseListOfComponentValues(tokenize({ css: value }));
  return solved(withFallbacks(nodes, expected.match(VARIABLE_NAME) ?? [])) === solved(expected);
}
