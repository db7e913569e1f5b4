import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { ROOT } from "../manualExamples";
import { inManualOrder, linkTo, pageOf } from "./manualLinks";
import type { EntryPoint, Export } from "./readEntryPoints";
import { CATEGORIES, referenceSections, type Section } from "./referenceSections";

export const REFERENCE_FILE = join(ROOT, "docs/reference.md");

const OPENING = `# Reference

Look up any export here, under the entry point that you import it from. Your editor shows the same text, with the full types.
To choose among functions with like names, see [Which function](which-function.md).

Some examples import \`./Tag\` from [Start](start.md), or a file that another example names in its first line. A comment after a
component shows its CSS, or its HTML without the generated classes.`;

/** A block of Markdown, or nothing where a section has no such block. */
type Block = string | false | undefined;

const joinBlocks = (blocks: Block[]): string => blocks.filter(Boolean).join("\n\n");
const code = (text: string): string => `\`${text}\``;
const anchor = (heading: string): string =>
  `#${heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-")}`;
const list = (items: string[]): string => items.map((item) => `- ${item}`).join("\n");

/** Links to some exports, with a line for each page that teaches them. */
function contents(values: Export[]): string {
  const pages = new Set(values.flatMap(({ link }) => (link ? [pageOf(link)] : [])));
  return list(
    [...pages].map((page) => {
      const taught = values.filter(({ link = "" }) => pageOf(link) === page);
      return `${linkTo(page)}: ${taught.map(({ name }) => `[${code(name)}](${anchor(name)})`).join(", ")}`;
    }),
  );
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
  const items = [...types]
    .sort((a, b) => a.name.localeCompare(b.name, "en"))
    .map(({ name, summary, link }) => `${code(name)}: ${link ? `${summary} See ${linkTo(link)}.` : summary}`);
  return joinBlocks([`### Types of ${entryPoint}`, list(items)]);
}

function sectionText({ title, name, summary, link, exports, passedOn }: Section): string {
  const values = inManualOrder(exports.filter(({ isType }) => !isType));
  const types = exports.filter(({ isType }) => isType);
  return joinBlocks([
    `## ${title}`,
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
  const sections = referenceSections(entryPoints);
  const overview = [...CATEGORIES].flatMap(([category, lead]) => [
    lead,
    list(
      sections
        .filter((each) => each.category === category)
        .map(({ title }) => `[${title}](${anchor(title)})`),
    ),
  ]);
  const markdown = joinBlocks([OPENING, ...overview, ...sections.map(sectionText)]);
  return format(markdown, { ...(await resolveConfig(REFERENCE_FILE)), filepath: REFERENCE_FILE });
}
