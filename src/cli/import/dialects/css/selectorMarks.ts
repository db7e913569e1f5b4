import selectorParser, { type Node } from "postcss-selector-parser";

/** A class, or an attribute with its value, that a selector asks for. */
export interface Mark {
  attribute?: string;
  value: string;
  isNegated?: boolean;
}

const ROOT_ELEMENT = /^(:root|:host|:scope|html|body|\*|&)$/i;
// With such a value, an attribute leaves the choice to a media query.
const NO_CHOICE = /^(auto|system|)$/;
const NO_CHOICE_CLASS = /(mode|theme|scheme)-(auto|system)$/;
const MAX_ALTERNATIVES = 256;

/** Each way to pick one alternative from each list, with their marks together. */
export function together(lists: Mark[][][]): Mark[][] {
  return lists.reduce(
    (all, list) => all.flatMap((marks) => list.map((more) => [...marks, ...more])).slice(0, MAX_ALTERNATIVES),
    [[]],
  );
}

function alternativesOf(node: Node): Mark[][] {
  if (node.type === "root") return node.nodes.flatMap(alternativesOf);
  if (node.type === "selector") return together(node.nodes.map(alternativesOf));
  if (node.type === "class") return NO_CHOICE_CLASS.test(node.value) ? [[]] : [[{ value: node.value }]];
  if (node.type === "combinator" || node.type === "comment") return [[]];
  if (node.type === "attribute") {
    const value = node.value ?? (/dark|light/i.test(node.attribute) ? "true" : "");
    return NO_CHOICE.test(value) ? [[]] : [[{ attribute: node.attribute, value }]];
  }
  if (node.type !== "pseudo" || !node.nodes.length) return ROOT_ELEMENT.test(node.value) ? [[]] : [];

  const inner = node.nodes.flatMap(alternativesOf);
  if (/^:(is|where|host|host-context)$/i.test(node.value)) return inner;
  if (node.value.toLowerCase() !== ":not" || inner.some((marks) => marks.length > 1)) return [];
  return [inner.flat().map((mark) => ({ ...mark, isNegated: !mark.isNegated }))];
}

/**
 * For each way in which a selector can match, the marks that it needs. The root needs none.
 * A way that needs anything else, such as a tag or a state, is left out.
 */
export function selectorMarks(selector: string): Mark[][] {
  try {
    const root = selectorParser().astSync(selector);
    // Beside a mode's selector, `:host` only puts that mode into a shadow root.
    const others = root.nodes.filter((each) => String(each).trim() !== ":host");
    return (others.length ? others : root.nodes).flatMap(alternativesOf);
  } catch {
    // A browser would drop the rule too.
    return [];
  }
}
