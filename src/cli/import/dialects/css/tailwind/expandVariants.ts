import { AtRule, list, Root, Rule, type ChildNode, type Container } from "postcss";
import { refuseLimit } from "../../../../../files/problems";
import { MAX_DEPTH } from "../../../../../theme/tree/limits";
import type { TailwindTheme } from "./hoistTheme";

/** The variants of Tailwind that are media queries. Most others name a state, and so are no modes. */
const QUERIES = new Map([
  ["dark", "(prefers-color-scheme: dark)"],
  ["print", "print"],
  ["portrait", "(orientation: portrait)"],
  ["landscape", "(orientation: landscape)"],
  ["motion-safe", "(prefers-reduced-motion: no-preference)"],
  ["motion-reduce", "(prefers-reduced-motion: reduce)"],
  ["contrast-more", "(prefers-contrast: more)"],
  ["contrast-less", "(prefers-contrast: less)"],
  ["forced-colors", "(forced-colors: active)"],
  ["pointer-fine", "(pointer: fine)"],
  ["pointer-coarse", "(pointer: coarse)"],
]);

// A variant with two slots doubles its content, and variants nest.
const MAX_EXPANSIONS = 10_000;

/** The short form of a variant, such as `&:is(.dark *)`, as rules with an `@slot` in each. */
function templateOf(conditions: string[]): ChildNode[] {
  return conditions.map((condition) => {
    const [, name, params = ""] = /^@([a-z]+)\s*(.*)$/s.exec(condition) ?? [];
    const wrapper = name ? new AtRule({ name, params }) : new Rule({ selector: condition });
    return wrapper.append(new AtRule({ name: "slot" }));
  });
}

function builtIn(name: string, theme: TailwindTheme): ChildNode[] | undefined {
  const [, below, key] = /^(max-)?(.*)$/s.exec(name)!;
  const width = theme.get(`--breakpoint-${key}`)?.declaration.value;
  const query = width ? `(width ${below ? "<" : ">="} ${width})` : QUERIES.get(name);
  return query ? templateOf([`@media ${query}`]) : undefined;
}

/** Removes the definitions of variants, and gives their templates by name. */
function takeDefinitions(sheet: Root): Map<string, ChildNode[]> {
  const templates = new Map<string, ChildNode[]>();
  sheet.each((node) => {
    if (node.type !== "atrule" || !/^(custom-)?variant$/.test(node.name)) return;
    // The first releases of Tailwind 4 defined a variant with `@variant`.
    const hasSlot = node.nodes && node.walkAtRules("slot", () => false) === false;
    if (node.nodes && !hasSlot) return;
    const [, name = "", conditions = ""] = /^([^\s(]+)\s*(?:\((.*)\))?$/s.exec(node.params) ?? [];
    templates.set(name, node.nodes ?? templateOf(list.comma(conditions)));
    node.remove();
  });
  return templates;
}

/** Replaces each `@variant` by its selector or its query. One that isn't known stays. */
export function expandVariants(sheet: Root, theme: TailwindTheme, file: string): void {
  const defined = takeDefinitions(sheet);
  let expansions = 0;

  function wrap(content: ChildNode[], name: string): ChildNode[] | undefined {
    const template = defined.get(name) ?? builtIn(name, theme);
    if (!template) return undefined;
    const copy = new Root().append(template.map((node) => node.clone()));
    const slots: AtRule[] = [];
    copy.walkAtRules("slot", (slot) => void slots.push(slot));
    for (const slot of slots) slot.replaceWith(content.map((node) => node.clone()));
    return copy.nodes;
  }

  function expanded({ params, nodes }: AtRule): ChildNode[] | undefined {
    const [first = "", ...inner] = list.split(params, [":"], true);
    const rest = inner.length ? [new AtRule({ name: "variant", params: inner.join(":"), nodes })] : nodes!;
    return wrap(rest, first);
  }

  function visit(container: Container, depth: number): void {
    for (const node of [...(container.nodes ?? [])]) {
      if (!("nodes" in node) || !node.nodes) continue;
      const isVariant = node.type === "atrule" && node.name === "variant";
      if (isVariant && (++expansions > MAX_EXPANSIONS || depth > MAX_DEPTH))
        refuseLimit(`${file}: its variants lead through each other without end.`);
      const nodes = isVariant && expanded(node);
      const result = nodes ? new Root().append([...nodes]) : node;
      visit(result, depth + Number(isVariant));
      if (nodes) node.replaceWith([...result.nodes!]);
    }
  }
  visit(sheet, 0);
}
