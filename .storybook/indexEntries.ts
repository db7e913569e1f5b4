import type { Section } from "../src/addon/facts/sections";

export interface IndexEntry {
  id: string;
  title: string;
  type: "docs" | "story";
  anchors?: Section[];
}

let entries: Promise<IndexEntry[]> | undefined;

/** The site's pages and stories, in the order of the sidebar. */
export const indexEntries = () =>
  (entries ??= fetch("index.json").then(async (reply) => Object.values((await reply.json()).entries)));
