import {
  isFunctionNode,
  isSimpleBlockNode,
  isTokenNode,
  parseListOfComponentValues,
  type ComponentValue,
} from "@csstools/css-parser-algorithms";
import { isTokenComma, tokenize } from "@csstools/css-tokenizer";

/** Gives the text for a call from its first argument, and from all after the first comma. */
type Replace = (first: string, rest: (() => string) | undefined) => string;

function write(nodes: ComponentValue[], name: string, replace: Replace): string {
  const texts = nodes.map((node) => {
    if (isSimpleBlockNode(node))
      return node.startToken[1] + write(node.value, name, replace) + node.endToken[1];
    if (!isFunctionNode(node)) return String(node);
    if (node.getName().toLowerCase() !== name)
      return node.name[1] + write(node.value, name, replace) + node.endToken[1];
    const comma = node.value.findIndex((each) => isTokenNode(each) && isTokenComma(each.value));
    const part = (start: number, end?: number): string =>
      write(node.value.slice(start, end), name, replace).trim();
    return comma < 0 ? replace(part(0), undefined) : replace(part(0, comma), () => part(comma + 1));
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
  return write(nodes, name, replace);
}
