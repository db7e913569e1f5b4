import type { EntryPoint } from "./readEntryPoints";

/** The values of `@category`, in the order of the page, each with the sentence that leads its list. */
export const CATEGORIES = new Map([
  [undefined, "Most libraries need only these:"],
  ["only at run time", "These serve only styles that [aren't extracted](without-the-plugin.md):"],
  ["for moving over", "These are for code that [comes from another package](moving-over.md):"],
  ["for generated code", "Only the code that the plugin generates imports these:"],
]);

/** The exports of one entry point that are in one category. */
export interface Section extends EntryPoint {
  title: string;
}

export function referenceSections(entryPoints: EntryPoint[]): Section[] {
  for (const { name, category } of entryPoints.flatMap((entry) => [entry, ...entry.exports])) {
    if (!CATEGORIES.has(category)) throw new Error(`${name} has the unknown @category "${category}".`);
  }
  return [...CATEGORIES.keys()].flatMap((category) =>
    entryPoints.flatMap((entry) => {
      const title = category ? `${entry.name}, ${category}` : entry.name;
      const exports = entry.exports.filter((each) => (each.category ?? entry.category) === category);
      if (entry.category === category) return { ...entry, title, exports };
      return exports.length ? { ...entry, title, category, exports, summary: "", passedOn: [] } : [];
    }),
  );
}
