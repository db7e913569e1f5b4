import { selectorSpecificity, type Specificity } from "@csstools/selector-specificity";
import selectorParser, { type Node, type Selector } from "postcss-selector-parser";

/** A class, or an attribute with its value, that a selector asks for. */
export interface Mark {
  attribute?: string;
  value: string;
  isNegated?: boolean;
}

/** The elements that may declare a token, from the outside in. A value on an inner one hides those further out. */
export const ROOT_DEPTH = 0;
const BODY_DEPTH = 1;
export const INNER_DEPTH = 2;

/** One way in which a selector can match. */
interface Match {
  marks: Mark[];
  /** It is `undefined` where the selector doesn't say, as `.dark` doesn't. */
  depth: number | undefined;
}

export interface Alternative extends Match {
  specificity: Specificity;
}

/** The value of a mark that only asks for its attribute to be there. */
export const ANY_VALUE = "\0";

export const AT_ROOT: Alternative = { marks: [], depth: ROOT_DEPTH, specificity: { a: 0, b: 1, c: 0 } };

const DEPTHS = new Map([
  [":root", ROOT_DEPTH],
  [":host", ROOT_DEPTH],
  [":scope", ROOT_DEPTH],
  ["html", ROOT_DEPTH],
  ["body", BODY_DEPTH],
  ["*", INNER_DEPTH],
]);
const MAX_ALTERNATIVES = 256;

/** Whether a mark names a mode. With a value such as `auto`, it leaves the choice to a media query. */
export function isChoice({ attribute, value }: Mark): boolean {
  if (!attribute) return !/(mode|theme|scheme)-(auto|system)$/.test(value);
  return value !== ANY_VALUE && !/^(auto|system|)$/.test(value);
}

const plain = (...marks: Mark[]): Match[] => [{ marks, depth: undefined }];

/** What a compound selector says of its element. A name such as `body` is more exact than "somewhere inside". */
function joinDepths(earlier: number | undefined, later: number | undefined): number | undefined {
  return later === undefined || earlier === undefined ? (later ?? earlier) : Math.min(earlier, later);
}

function matchesOfSelector({ nodes }: Selector, parents: Match[]): Match[] {
  return nodes.reduce((all, node) => {
    if (node.type === "combinator") return all.map(({ marks }) => ({ marks, depth: INNER_DEPTH }));
    const own = matchesOf(node, parents);
    const joined = all.flatMap(({ marks, depth }) =>
      own.map((more) => ({ marks: [...marks, ...more.marks], depth: joinDepths(depth, more.depth) })),
    );
    return joined.slice(0, MAX_ALTERNATIVES);
  }, plain());
}

function matchesOf(node: Node, parents: Match[]): Match[] {
  if (node.type === "selector") return matchesOfSelector(node, parents);
  if (node.type === "nesting") return parents;
  if (node.type === "comment") return plain();
  if (node.type === "class") return plain({ value: node.value });
  if (node.type === "attribute") {
    const value = node.value ?? (/dark|light/i.test(node.attribute) ? "true" : ANY_VALUE);
    return plain({ attribute: node.attribute, value });
  }
  const name = node.value?.toLowerCase() ?? "";
  if (node.type !== "pseudo" || !node.nodes.length)
    return node.type !== "id" && DEPTHS.has(name) ? [{ marks: [], depth: DEPTHS.get(name) }] : [];

  const inner = node.nodes.flatMap((each) => matchesOf(each, parents));
  if (name === ":is" || name === ":where") return inner;
  if (name === ":host" || name === ":host-context")
    return inner.map(({ marks }) => ({ marks, depth: ROOT_DEPTH }));
  if (name !== ":not" || inner.some(({ marks }) => marks.length > 1)) return [];
  return plain(
    ...inner.flatMap(({ marks }) => marks).map((mark) => ({ ...mark, isNegated: !mark.isNegated })),
  );
}

/** A rule's selector, with what `&` stands for in the rules inside it. */
export interface SelectorList {
  /** A way to match that needs anything but marks, such as a tag or a state, is left out. */
  alternatives: Alternative[];
  highest: Specificity;
}

const NONE: Specificity = { a: 0, b: 0, c: 0 };

/** Specificity as one number. */
export function weightOf({ a, b, c }: Specificity): number {
  return [a, b, c].reduce((sum, count) => sum * 256 + Math.min(count, 255), 0);
}

/** Reads a selector. `parent` is that of the rule around it. */
export function readSelector(text: string, parent: SelectorList | undefined): SelectorList {
  try {
    const { nodes } = selectorParser().astSync(text);
    const customSpecificity = (node: Node): Specificity | undefined =>
      node.type === "nesting" ? (parent?.highest ?? NONE) : undefined;
    // Beside a mode's selector, `:host` only puts that mode into a shadow root.
    const others = nodes.filter((each) => String(each).trim() !== ":host");
    const selectors = (others.length ? others : nodes).map((selector) => {
      const hasNesting = selector.walk((node) => node.type !== "nesting") === false;
      if (parent && !hasNesting)
        selector.nodes.unshift(selectorParser.nesting(), selectorParser.combinator({ value: " " }));
      return { selector, specificity: selectorSpecificity(selector, { customSpecificity }) };
    });
    const alternatives = selectors.flatMap(({ selector, specificity }) =>
      matchesOf(selector, parent?.alternatives ?? [AT_ROOT]).map((match) => ({ ...match, specificity })),
    );
    const specificities = selectors.map(({ specificity }) => specificity);
    return {
      alternatives: alternatives.slice(0, MAX_ALTERNATIVES),
      highest: specificities.reduce((best, each) => (weightOf(each) > weightOf(best) ? each : best), NONE),
    };
  } catch {
    // A browser would drop the rule too.
    return { alternatives: [], highest: NONE };
  }
}
