import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { ROOT } from "../manualExamples";
import { inManualOrder, linkTo, pageOf } from "./manualLinks";
import type { EntryPoint, Export } from "./readEntryPoints";

export const REFERENCE_FILE = join(ROOT, "docs/reference.md");

const OPENING = `# Reference

Look up any export here, under the entry point that you import it from. Your editor shows the same text, with the full types.
The [glossary](glossary.md) defines the words, and [Import](import.md) describes the \`styled-foundry import\` command.

Each example is a whole module that the tests compile and run. Some import \`./Tag\` from [Start](start.md), or a file that another
example names in its first line. A comment after a component shows its CSS, or its HTML without the generated classes.`;

const CLOSING = `Next, the [glossary](glossary.md) defines the words that this manual uses.

This page is generated from the JSDoc comments in \`src/\`. To change it, edit a comment and run \`npm run reference\`.`;

/** A block of Markdown, or nothing where a section has no such block. */
type Block = string | false | undefined;

const joinBlocks = (blocks: Block[]): string => blocks.filter(Boolean).join("\n\n");
const code = (text: string): string => `\`${text}\``;
const anchor = (heading: string): string => `#${heading.toLowerCase().replace(/[^\w-]/g, "")}`;

function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

/** Links to some exports, with a row for each page that teaches them. */
function contents(values: Export[]): string {
  const pages = new Set(values.flatMap(({ link }) => (link ? [pageOf(link)] : [])));
  const rows = [...pages].map((page) => {
    const taught = values.filter(({ link = "" }) => pageOf(link) === page);
    return [taught.map(({ name }) => `[${code(name)}](${anchor(name)})`).join(", "), linkTo(page)];
  });
  return table(["Exports", "Taught in"], rows);
}

function valueSection({ name, calls, summary, isDefault, link, example }: Export): string {
  const sentences = [
    summary,
    isDefault && "It is also the `default` export.",
    link && `See ${linkTo(link)}.`,
  ];
  return joinBlocks([
    `### ${code(name)}`,
    calls.map(code).join(" or "),
    sentences.filter(Boolean).join(" "),
    example,
  ]);
}

function typesSection(entryPoint: string, types: Export[]): string {
  const rows = [...types]
    .sort((a, b) => a.name.localeCompare(b.name, "en"))
    .map(({ name, summary, link }) => [code(name), link ? `${summary} See ${linkTo(link)}.` : summary]);
  return joinBlocks([`### Types of ${entryPoint}`, table(["Type", "Meaning"], rows)]);
}

function entryPointSection({ name, summary, link, exports, passedOn }: EntryPoint): string {
  const values = inManualOrder(exports.filter(({ isType }) => !isType));
  const types = exports.filter(({ isType }) => isType);
  return joinBlocks([
    `## ${name}`,
    link ? `${summary} See ${linkTo(link)}.` : summary,
    // A section that fits on a few screens needs no contents of its own.
    values.length > 10 && contents(values),
    passedOn.length > 0 &&
      `It also exports these from styled-components, unchanged: ${passedOn.map(code).join(", ")}.`,
    ...values.map(valueSection),
    types.length > 0 && typesSection(name, types),
  ]);
}

/** The text of docs/reference.md, formatted as `npm run lint` wants it. */
export async function referencePage(entryPoints: EntryPoint[]): Promise<string> {
  const markdown = joinBlocks([
    OPENING,
    entryPoints.map(({ name }) => `- [${name}](${anchor(name)})`).join("\n"),
    ...entryPoints.map(entryPointSection),
    "---",
    CLOSING,
  ]);
  return format(markdown, { ...(await resolveConfig(REFERENCE_FILE)), filepath: REFERENCE_FILE });
}
