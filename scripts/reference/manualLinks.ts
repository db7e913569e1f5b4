import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../manualExamples";

const LISTED_PAGE = /^(?:-|\d\.) \[(.+?)\]\(docs\/(.+?)\):/gm;

/** The manual's pages, with the names and the order that the README's lists give them. */
const PAGES = [...readFileSync(join(ROOT, "README.md"), "utf8").matchAll(LISTED_PAGE)].map(
  ([, title, file]) => ({ title, file }),
);

/** A link's page, without its anchor. */
export function pageOf(link: string): string {
  return link.replace(/#.*/, "");
}

/** A Markdown link to a page of the manual, under the page's name. */
export function linkTo(link: string): string {
  const page = PAGES.find(({ file }) => file === pageOf(link));
  if (!page) throw new Error(`An @see tag names docs/${link}, which isn't in the README's lists.`);
  return `[${page.title}](${link})`;
}

/** Sorts by page. What a whole page teaches comes before what one of its sections does. */
export function inManualOrder<Item extends { link: string | undefined }>(items: readonly Item[]): Item[] {
  const place = ({ link = "" }: Item): number => PAGES.findIndex(({ file }) => file === pageOf(link));
  const isSection = ({ link = "" }: Item): number => Number(link.includes("#"));
  return [...items].sort((a, b) => place(a) - place(b) || isSection(a) - isSection(b));
}
