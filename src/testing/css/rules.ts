import type { AtRule, Container, Node, Root } from "postcss";
// The package's index would also bring its plugin runner.
import parse from "postcss/lib/parse";

/** A stylesheet's text. `document` is set where a browser wrote that text, in its own spelling. */
export interface Sheet {
  text: string;
  document?: Document;
}

export interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

/** A block of declarations, with the at-rules around it from the outside in. */
export interface Rule {
  selector: string;
  atRules: { name: string; params: string }[];
  declarations: Declaration[];
  /** The place of its cascade layer at each depth of nesting. Empty outside any layer. */
  layer: number[];
  sheet: Sheet;
}

const MAX_REMEMBERED_SHEETS = 20;
const parsed = new Map<string, Root>();

/** A suite asks about the same stylesheet many times over. The result is shared: clone it to change it. */
export function parseSheet(text: string): Root {
  if (!parsed.has(text)) {
    if (parsed.size >= MAX_REMEMBERED_SHEETS) parsed.clear();
    parsed.set(text, parse(text) as Root);
  }
  return parsed.get(text)!;
}

function atRulesAround(node: Node | undefined): AtRule[] {
  if (!node) return [];
  return [
    ...atRulesAround(node.parent as Node | undefined),
    ...(node.type === "atrule" ? [node as AtRule] : []),
  ];
}

/** Numbers cascade layers in the order in which they first appear. */
function layerOrder(): (atRule: AtRule, name?: string) => number[] {
  const seen: unknown[] = [];
  const place = (key: unknown): number => (seen.includes(key) ? seen.indexOf(key) : seen.push(key) - 1);
  return (atRule, name = atRule.params) => {
    const outer = atRulesAround(atRule.parent as Node).filter((each) => each.name === "layer");
    const path = [...outer.map((each) => each.params), name].join(".").split(".");
    return path.map((part, depth) => place(part ? path.slice(0, depth + 1).join(".") : atRule));
  };
}

function declarationsIn(block: Container): Declaration[] {
  return (block.nodes ?? []).flatMap((node) =>
    node.type === "decl"
      ? [
          {
            property: node.variable ? node.prop : node.prop.toLowerCase(),
            value: node.value,
            important: !!node.important,
          },
        ]
      : [],
  );
}

/** Every block of some sheets, in order. One that is an at-rule, such as `@font-face`, has no selector. */
export function rulesOf(sheets: Sheet[]): Rule[] {
  const rules: Rule[] = [];
  const placeOf = layerOrder();
  for (const sheet of sheets) {
    parseSheet(sheet.text).walk((node) => {
      if (node.type === "atrule" && node.name === "layer")
        node.params.split(",").forEach((name) => placeOf(node, name.trim()));
      if (node.type !== "rule" && node.type !== "atrule") return;
      const around = atRulesAround(node);
      const layer = around.findLast((each) => each.name === "layer");
      rules.push({
        selector: node.type === "rule" ? node.selector : "",
        atRules: around.map(({ name, params }) => ({ name, params })),
        declarations: declarationsIn(node),
        layer: layer ? placeOf(layer) : [],
        sheet,
      });
    });
  }
  return rules.filter((rule) => rule.declarations.length);
}
