import { list, Rule, type AtRule, type Declaration, type Node, type Root } from "postcss";
import type { Report } from "../../../../../files/problems";
import { fileOf } from "../../../read/parseCss";

export interface ThemeVariable {
  declaration: Declaration;
  /** The words after its `@theme`, such as `inline`. */
  options: string[];
}

/** By the name in `@theme`. A prefix gives the declaration another. */
export type TailwindTheme = Map<string, ThemeVariable>;

// These start like another namespace, and aren't cleared with it.
const OWN_NAMESPACES =
  /^--(font-(weight|size)|inset-(shadow|ring)|text-(color|decoration-(color|thickness)|indent|shadow|underline-offset)|grid-(column|row)-(start|end))(?=-|$)/;

function clear(theme: TailwindTheme, pattern: string): void {
  const start = pattern.replace(/-?\*$/, "");
  const isCleared = (name: string): boolean =>
    start === "-" ||
    (name.startsWith(start) && (OWN_NAMESPACES.exec(name)?.[0] ?? "").length <= start.length);
  for (const name of theme.keys()) if (isCleared(name)) theme.delete(name);
}

function declare(theme: TailwindTheme, variable: ThemeVariable): void {
  const { prop, value } = variable.declaration;
  const isOwn = (each: ThemeVariable | undefined): boolean => !!each && !each.options.includes("default");
  if (prop.endsWith("*")) clear(theme, prop);
  else if (!isOwn(variable) && isOwn(theme.get(prop))) return;
  else if (value === "initial") theme.delete(prop);
  else theme.set(prop, variable);
}

function isConditional({ parent }: Node): boolean {
  if (!parent || parent.type === "root") return false;
  return (parent as AtRule).name !== "layer" || isConditional(parent);
}

/** Turns each `@theme` into a rule for the root. As in Tailwind, they all go where the first one stood. */
export function hoistTheme(sheet: Root, { warnings }: Report): TailwindTheme {
  const blocks: AtRule[] = [];
  sheet.walkAtRules("theme", (rule) => void blocks.push(rule));

  const theme: TailwindTheme = new Map();
  for (const block of blocks) {
    const options = list.space(block.params);
    for (const node of block.nodes ?? [])
      if (node.type === "decl") declare(theme, { declaration: node, options });
    if (block !== blocks[0] && isConditional(block))
      warnings.add(
        "Tailwind ignores the rule around an @theme, so its values hold in every mode. For a mode, set them on :root or a class",
        { file: fileOf(block) },
      );
  }

  const rules = blocks.map((block) => {
    const nodes = (block.nodes ?? []).filter(
      (node) =>
        node.type === "comment" || (node.type === "decl" && theme.get(node.prop)?.declaration === node),
    );
    return new Rule({ selector: ":root", source: block.source! }).append(nodes);
  });
  blocks[0]?.before(rules);
  for (const block of blocks) block.remove();

  const prefix = blocks.map(({ params }) => /\bprefix\((\w+)\)/.exec(params)?.[1]).findLast(Boolean);
  const declared = new Set<string>();
  sheet.walkDecls(
    /^--/,
    (node) => void (theme.get(node.prop)?.declaration !== node && declared.add(node.prop)),
  );
  for (const [name, { declaration }] of theme) {
    declaration.important = false;
    if (prefix) declaration.prop = `--${prefix}-${name.slice(2)}`;
    // Such a line only makes utilities of a variable that another rule sets.
    else if (declaration.value === `var(${name})` && declared.has(name)) declaration.remove();
  }
  return theme;
}
