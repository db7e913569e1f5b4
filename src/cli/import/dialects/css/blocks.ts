import { dirname, resolve } from "node:path";
import type { AtRule, Container } from "postcss";
import { isMediaQuery } from "../../../../css/isMediaQuery";
import { MAX_DEPTH } from "../../../../theme/tree/limits";
import { isCssFile, type Document, type Documents } from "../../read/files";
import { refuseLimit } from "../../../../files/problems";
import { selectorMarks, together, type Mark } from "./selectorMarks";

export interface Declaration {
  /** Without its two hyphens. */
  name: string;
  value: string;
  description: string | undefined;
}

/** The custom properties of one rule, and where they apply. */
export interface Block {
  /** The input that holds or imports it. */
  input: Document;
  file: string;
  /** Its selector or at-rule, for a message. */
  label: string;
  /** Empty where it applies to no root and no mode. */
  alternatives: Mark[][];
  queries: string[];
  declarations: Declaration[];
}

type Surroundings = Omit<Block, "declarations">;

const TRANSPARENT = /^(layer|theme|supports|media)$/i;
const MAX_QUERY_LENGTH = 500;

function declarationsIn(container: Container): Declaration[] {
  return (container.nodes ?? []).flatMap((node, index, all) => {
    // Tailwind's `--color-*: initial` clears a group, and declares nothing.
    if (node.type !== "decl" || !/^--[^{}*]+$/.test(node.prop)) return [];
    const [before, after] = [all[index - 1], all[index + 1]];
    const isOnOwnLine = (comment: typeof before): boolean => !!comment?.raws.before?.includes("\n");
    const comment = after?.type === "comment" && !isOnOwnLine(after) ? after : isOnOwnLine(before) && before;
    return {
      name: node.prop.slice(2),
      value: node.value.replace(/\s*\n\s*/g, " ").trim(),
      description:
        comment && comment.type === "comment" && (comment === after || comment.text[0] === "*")
          ? comment.text.replace(/^\*\s*/, "")
          : undefined,
    };
  });
}

function inside(rule: AtRule, around: Surroundings): Surroundings {
  const query = rule.params.replace(/\s+/g, " ");
  const isMedia = rule.name.toLowerCase() === "media";
  // `@supports` is read as a browser of today would take it, which has what a stylesheet asks for.
  const isUsable = isMedia
    ? query.length < MAX_QUERY_LENGTH && isMediaQuery(query)
    : TRANSPARENT.test(rule.name) && !/^not\b/i.test(query);
  if (!isUsable) return { ...around, label: `@${rule.name} ${query}`, alternatives: [] };
  return isMedia ? { ...around, queries: [...around.queries, query] } : around;
}

/** The blocks of a stylesheet and of those that it imports, in the order of the cascade. */
export function blocksOf(input: Document, documents: Documents): Block[] {
  const blocks: Block[] = [];
  const seen = new Set([input]);

  function follow(rule: AtRule, from: Document, around: Surroundings, depth: number): void {
    const [, path = "", rest] = /^(?:url\(\s*)?["']?([^"')]+)["']?\s*\)?\s*(.*)$/s.exec(rule.params) ?? [];
    const isPlain =
      isCssFile(path) && !/^([a-z][a-z\d+.-]*:|[\\/~@])/i.test(path) && /^(layer(\(.*\))?)?$/.test(rest!);
    const location = resolve(dirname(from.location), path);
    if (!isPlain || !documents.has(location))
      return documents.report.warnings.add("an @import that is no plain path to a CSS file isn't followed", {
        file: from.file,
        path: rule.params,
      });
    const other = documents.get(location);
    if (seen.has(other)) return;
    seen.add(other);
    documents.referenced.add(other);
    visit(other.css!, other, { ...around, file: other.file }, depth + 1);
  }

  function visit(container: Container, document: Document, around: Surroundings, depth: number): void {
    if (depth > MAX_DEPTH)
      refuseLimit(`${document.file}: it is nested deeper than the limit of ${MAX_DEPTH} levels.`);
    const declarations = declarationsIn(container);
    if (declarations.length) blocks.push({ ...around, declarations });
    for (const node of container.nodes ?? []) {
      if (node.type === "rule") {
        if (!node.some((child) => child.type !== "decl" || child.prop.startsWith("--"))) continue;
        const alternatives = together([around.alternatives, selectorMarks(node.selector)]);
        const label = around.alternatives.length ? node.selector.replace(/\s+/g, " ") : around.label;
        visit(node, document, { ...around, label, alternatives }, depth + 1);
      } else if (node.type === "atrule" && node.name === "import") {
        follow(node, document, around, depth);
      } else if (node.type === "atrule" && node.name === "property") {
        const initial = node.nodes?.find((child) => child.type === "decl" && child.prop === "initial-value");
        // Any other declaration of the property wins over this one.
        if (initial?.type === "decl" && /^--[^{}]+$/.test(node.params))
          blocks.unshift({
            ...around,
            declarations: [{ name: node.params.slice(2), value: initial.value, description: undefined }],
          });
      } else if (node.type === "atrule" && !/keyframes$/i.test(node.name)) {
        visit(node, document, inside(node, around), depth + 1);
      }
    }
  }

  visit(input.css!, input, { input, file: input.file, label: ":root", alternatives: [[]], queries: [] }, 0);
  return blocks;
}
