import type { Section } from "../facts/sections";

export interface Page {
  id: string;
  title: string;
  anchors?: Section[] | undefined;
}

export interface Hit {
  page: Page;
  section: Section;
  /** The text around the first match: before it, the match, and after it. */
  excerpt: [string, string, string];
}

const MAX_HITS = 12;
const [BEFORE, AFTER] = [30, 80];

function excerptOf(text: string, word: string): Hit["excerpt"] {
  const start = text.toLowerCase().indexOf(word);
  if (start < 0) return ["", "", text.slice(0, AFTER)];
  const end = start + word.length;
  const before = text.slice(Math.max(0, start - BEFORE), start);
  return [
    start > BEFORE ? `…${before.replace(/^\S*\s/, "")}` : before,
    text.slice(start, end),
    text.slice(end, end + AFTER),
  ];
}

/** The sections whose text has every word of a query, the likeliest first. */
export function findSections(pages: Page[], query: string): Hit[] {
  const phrase = query.trim().toLowerCase();
  const words = phrase.split(/\s+/);
  if (phrase.length < 2) return [];

  const scored = pages.flatMap((page) =>
    (page.anchors ?? []).flatMap((section) => {
      const [title, text] = [section.title.toLowerCase(), section.text?.toLowerCase()];
      if (!text || !words.every((word) => text.includes(word) || title.includes(word))) return [];
      // A heading that has a word says most. A long section mentions everything, so mentions count for less and less.
      const scoreOf = (word: string): number =>
        Number(title.includes(word)) * 3 + Math.log(text.split(word).length);
      const hasPhrase = text.includes(phrase);
      const score = words.reduce((sum, word) => sum + scoreOf(word), Number(hasPhrase) * words.length);
      return { page, section, excerpt: excerptOf(section.text!, hasPhrase ? phrase : words[0]!), score };
    }),
  );
  return scored.sort((a, b) => b.score - a.score).slice(0, MAX_HITS);
}
