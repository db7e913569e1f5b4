import {
  isFunctionNode,
  isSimpleBlockNode,
  isTokenNode,
  parseListOfComponentValues,
  type ComponentValue,
} from "@csstools/css-parser-algorithms";
import { isTokenComma, tokenize } from "@csstools/css-tokenizer";

/** Gives the text for a call from its first argument, and from all after the first comma. `undefined` keeps the call. */
type Replace = (first: string, rest: (() => string) | undefined) => string | undefined;

/** Parsed values as text, with each call of one function replaced. */
export function replaceCallsIn(nodes: ComponentValue[], name: string, replace: Replace): string {
  const texts = nodes.map((node) => {
    if (isSimpleBlockNode(node))
      return node.startToken[1] + replaceCallsIn(node.value, name, replace) + node.endToken[1];
    if (!isFunctionNode(node)) return String(node);
    const comma = node.value.findIndex((each) => isTokenNode(each) && isTokenComma(each.value));
    const part = (start: number, end?: number): string =>
      replaceCallsIn(node.value.slice(start, end), name, replace);
    const asWritten = (): string => node.name[1] + part(0) + node.endToken[1];
    if (node.getName().toLowerCase() !== name) return asWritten();
    const first = part(0, comma < 0 ? undefined : comma).trim();
    return replace(first, comma < 0 ? undefined : () => part(comma + 1).trim()) ?? asWritten();
  });
  return texts.join("");
}

/** A CSS value with each call of one function replaced. Text that doesn't parse is returned as it is. */
export function replaceCalls(text: string, name: string, replace: Replace): string {
  if (!text.toLowerCase().includes(`${name}(`)) return text;
  let nodes: ComponentValue[];
  try {
    const onParseError = (error: Error): never => {
      throw error;
    };
    nodes = parseListOfComponentValues(tokenize({ css: text }, { onParseError }), { onParseError });
  } catch {
    return text;
  }
  return replaceCallsIn(nodes, name, replace);
}
