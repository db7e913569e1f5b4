import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Section } from "../facts/sections";

const RAW_IMPORT = /^import \w+ from ["'](\..+\.mdx?)\?raw["']/gm;
const FENCE_OR_HEADING = /^```[^]*?^```|^#{1,6} +(.+)$/gm;

/** Markdown as a reader sees it. */
function plainText(markdown: string): string {
  return markdown
    .replace(/^(import|export) .*$|^```.*$|<!--[^]*?-->|^<\/?[A-Z].*$|^[|: -]+$/gm, "")
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, "$1")
    .replace(/`|\*\*|^\| | \|(?= |$)|^- /gm, "")
    .replace(/\s+/g, " ")
    .trim();
}

const idOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");

function sectionsIn(markdown: string): Section[] {
  const headings = [...markdown.matchAll(FENCE_OR_HEADING)].filter(([, title]) => title);
  return headings.map((heading, place) => {
    const title = plainText(heading[1]!);
    const body = markdown.slice(heading.index + heading[0].length, headings[place + 1]?.index);
    return { id: idOf(title), title, text: plainText(body) };
  });
}

/** The sections of an MDX page, and of the Markdown files that it imports as text. */
export function sectionsOf(page: string): Section[] {
  const text = readFileSync(page, "utf8");
  const imported = Array.from(text.matchAll(RAW_IMPORT), ([, path]) => resolve(dirname(page), path!));
  const all = [text, ...imported.filter(existsSync).map((path) => readFileSync(path, "utf8"))].flatMap(
    sectionsIn,
  );
  // A link can reach only the first heading with an id, so that one takes the text of the others.
  const byId = new Map<string, Section>();
  for (const section of all) {
    const first = byId.get(section.id);
    byId.set(section.id, first ? { ...first, text: `${first.text} ${section.text}` } : section);
  }
  return [...byId.values()];
}
