import type * as ESTree from "estree";
import { scanner } from "../../css/scanner";
import type { Names } from "./Names";
import { keyOf, parentOf, unwrap, type Node } from "./syntax";

const WRITES_STYLES =
  /^(styled|css|createGlobalStyle|keyframes|componentVariants|slotVariants|variants|modifier)$/;

// These hold props and names, and no styles.
const HOLDS_NO_STYLES = /^(attrs|withConfig|defaultVariants|responsive|containers|deprecated)$/;

/** Whether a tag or a callee takes styles. */
export function takesStyles(names: Names, callee: Node): boolean {
  const keys = names.toolkitKeys(callee);
  if (keys)
    return (
      WRITES_STYLES.test(keys[0] ?? "") && keys.join() !== "styled" && !HOLDS_NO_STYLES.test(keys.at(-1)!)
    );
  const member = unwrap(callee);
  return (
    member.type === "MemberExpression" && keyOf(member) === "extend" && !!names.variantsAt(member.object)
  );
}

// A value reaches the styles around it only through these.
const HANDS_ON =
  /^(ObjectExpression|ArrayExpression|SpreadElement|ConditionalExpression|LogicalExpression|ArrowFunctionExpression|FunctionExpression|ReturnStatement|BlockStatement|IfStatement|SwitchCase|SwitchStatement|TemplateLiteral|JSXExpressionContainer|TS\w+Expression)$/;

/** Where a style object is: in styles, which can call a helper, or in a `style` attribute, which can't. */
export function placeOf(names: Names, property: ESTree.Property): "styles" | "attribute" | undefined {
  for (
    let [node, parent]: [Node, Node | undefined] = [property, parentOf(property)];
    parent;
    [node, parent] = [parent, parentOf(parent)]
  ) {
    if (parent.type === "JSXAttribute") return parent.name.name === "style" ? "attribute" : undefined;
    if (parent.type === "TaggedTemplateExpression")
      return node !== parent.tag && takesStyles(names, parent.tag) ? "styles" : undefined;
    if (parent.type === "CallExpression")
      return node !== parent.callee && takesStyles(names, parent.callee) ? "styles" : undefined;
    if (parent.type === "Property" ? HOLDS_NO_STYLES.test(keyOf(parent) ?? "") : !HANDS_ON.test(parent.type))
      return undefined;
  }
  return undefined;
}

const HIDDEN = scanner(/url\([^)]*\)|\/\*[^]*?\*\/|\/\/.*/);

/** CSS with spaces in the place of its strings, addresses and comments. Every position stays. */
export function withoutText(css: string): string {
  return css.replace(HIDDEN, (text) => " ".repeat(text.length));
}

/** Stands in a template's outline for each character of an interpolation. */
export const HOLE = "\uE000";

/** A template's CSS, at the positions that it has in the file from `start` on. */
export function outlineOf(
  source: string,
  { range, quasis }: ESTree.TemplateLiteral,
): { start: number; css: string } {
  const start = range![0] + 1;
  // Each part's range takes in the backtick, `${` or `}` at its ends.
  const parts = quasis.map(({ range: own, tail }) => [own![0] + 1, own![1] - (tail ? 1 : 2)] as const);
  const css = parts
    .map(([from, to], index) => source.slice(from, to) + HOLE.repeat((parts[index + 1]?.[0] ?? to) - to))
    .join("");
  return { start, css: withoutText(css) };
}
