import {
  list,
  type AtRule,
  type ChildNode,
  type Container,
  type Declaration as CssDeclaration,
} from "postcss";
import { isMediaQuery } from "../../../../css/isMediaQuery";
import type { Document, Documents } from "../../read/files";
import { fileOf } from "../../read/parseCss";
import type { Layer } from "./Layer";
import { AT_ROOT, readSelector, type Alternative, type SelectorList } from "./selectorMarks";
import { compileTailwind, usesTailwind } from "./tailwind/compileTailwind";
import { withImports } from "./withImports";

export interface Declaration {
  /** Without its two hyphens. */
  name: string;
  value: string;
  isImportant: boolean;
  description: string | undefined;
  /** Its name in Tailwind's `@theme`, if that has it. */
  themeName?: string | undefined;
}

/** Custom properties that follow each other in one rule, and where they apply. */
export interface Block {
  /** The input that holds or imports it. */
  input: Document;
  file: string;
  /** Its selector or at-rule, for a message. */
  label: string;
  /** Empty where it applies to no root and no mode. */
  alternatives: Alternative[];
  queries: string[];
  /** It has none where it holds the initial value of an `@property`, which every declaration beats. */
  layer: Layer | undefined;
  declarations: Declaration[];
  /** Whether it has `color-scheme: dark`. It may then have no custom property. */
  isDark: boolean;
}

interface Surroundings extends Pick<Block, "label" | "queries"> {
  layer: Layer;
  selector: SelectorList | undefined;
}

const MAX_QUERY_LENGTH = 500;

function descriptionAt(nodes: ChildNode[], index: number): string | undefined {
  const [before, after] = [nodes[index - 1], nodes[index + 1]];
  const isOnOwnLine = (comment: typeof before): boolean => !!comment?.raws.before?.includes("\n");
  const comment = after?.type === "comment" && !isOnOwnLine(after) ? after : isOnOwnLine(before) && before;
  return comment && comment.type === "comment" && (comment === after || comment.text[0] === "*")
    ? comment.text.replace(/^\*\s*/, "")
    : undefined;
}

function inside(rule: AtRule, around: Surroundings): Surroundings {
  const name = rule.name.toLowerCase();
  const params = rule.params.replace(/\s+/g, " ");
  if (name === "media" && params.length < MAX_QUERY_LENGTH && isMediaQuery(params))
    return { ...around, queries: [...around.queries, params] };
  // `@supports` is read as a browser of today would take it, which has what a stylesheet asks for.
  if (name === "supports" && !/^not\b/i.test(params)) return around;
  return {
    ...around,
    label: `@${rule.name} ${params}`,
    selector: { alternatives: [], highest: AT_ROOT.specificity },
  };
}

const isCustom = ({ prop }: CssDeclaration): boolean => /^--[^{}*]+$/.test(prop);
const isDark = ({ prop, value }: CssDeclaration): boolean =>
  prop === "color-scheme" && /^(only )?dark( only)?$/.test(value);

/** The blocks of a stylesheet and of those that it imports, in their order. Its layers are added to `layer`. */
export function blocksOf(input: Document, layer: Layer, documents: Documents): Block[] {
  const sheet = withImports(input, documents);
  const theme = usesTailwind(sheet) ? compileTailwind(sheet, input, documents) : undefined;
  const themeNames = new Map(Array.from(theme ?? [], ([name, { declaration }]) => [declaration.prop, name]));
  const blocks: Block[] = [];
  const registered: Block[] = [];

  function blockFor(node: ChildNode, { label, queries, layer, selector }: Surroundings): Block {
    const alternatives = selector?.alternatives ?? [AT_ROOT];
    return {
      input,
      file: fileOf(node),
      label,
      alternatives,
      queries,
      layer,
      declarations: [],
      isDark: false,
    };
  }

  function register(rule: AtRule, around: Surroundings): void {
    const initial = rule.nodes?.find((child) => child.type === "decl" && child.prop === "initial-value");
    if (initial?.type !== "decl" || !/^--[^{}]+$/.test(rule.params)) return;
    const declaration = {
      name: rule.params.slice(2),
      value: initial.value,
      isImportant: false,
      description: undefined,
    };
    registered.push({ ...blockFor(rule, around), layer: undefined, declarations: [declaration] });
  }

  /** A layer has its place from where it is first named. In a query that doesn't match, a browser skips that. */
  function layerFor(name: string, rule: AtRule, { layer: outer, queries }: Surroundings): Layer {
    const named = outer.named(name, queries.join());
    if (!named.isSureUnder(queries.join()))
      documents.report.warnings.add(
        "a layer is first named in a media query, so its place depends on that. Name it in an @layer line at the top",
        { file: fileOf(rule), path: name },
      );
    return named;
  }

  function visitAtRule(rule: AtRule, around: Surroundings): void {
    if (rule.name === "property") register(rule, around);
    else if (rule.name !== "layer") visit(rule, inside(rule, around));
    else if (rule.nodes) visit(rule, { ...around, layer: layerFor(rule.params, rule, around) });
    else for (const name of list.comma(rule.params)) layerFor(name, rule, around);
  }

  function visit({ nodes = [] }: Container, around: Surroundings): void {
    let block: Block | undefined;
    for (const [index, node] of nodes.entries()) {
      if (node.type === "decl" && (isCustom(node) || isDark(node))) {
        // What follows a nested rule also comes after it in the cascade.
        if (!block || block !== blocks.at(-1)) blocks.push((block = blockFor(node, around)));
        const value = node.value.replace(/\s*\n\s*/g, " ").trim();
        const description = descriptionAt(nodes, index);
        if (isDark(node)) block.isDark = true;
        else
          block.declarations.push({
            name: node.prop.slice(2),
            value,
            isImportant: !!node.important,
            description,
            themeName: themeNames.get(node.prop),
          });
      } else if (node.type === "atrule" && !/keyframes$/i.test(node.name)) {
        visitAtRule(node, around);
      } else if (
        node.type === "rule" &&
        node.some((child) => child.type !== "decl" || isCustom(child) || isDark(child))
      ) {
        const isLeftOut = around.selector?.alternatives.length === 0;
        const label = isLeftOut ? around.label : node.selector.replace(/\s+/g, " ");
        visit(node, { ...around, label, selector: readSelector(node.selector, around.selector) });
      }
    }
  }

  visit(sheet, { label: ":root", queries: [], layer, selector: undefined });
  return [...registered.reverse(), ...blocks];
}
