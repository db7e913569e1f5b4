import type { Block } from "./blocks";
import { ANY_VALUE, isChoice, type Mark } from "./selectorMarks";

const marksIn = ({ alternatives }: Block): Mark[] => alternatives.flatMap(({ marks }) => marks);
const isBare = ({ value }: Mark): boolean => value === ANY_VALUE || value === "";

/**
 * An attribute that never has a value, such as `[data-compact]`, is a switch like a class. It is none if it
 * only ever stands beside the root, as in `:root, [data-theme]`, which declares the defaults again.
 */
export function withSwitches(blocks: Block[]): Block[] {
  const apartFromRoot = blocks.filter(({ alternatives }) => alternatives.every(({ marks }) => marks.length));
  const switches = new Set(
    apartFromRoot.flatMap(marksIn).flatMap((mark) => (isBare(mark) ? mark.attribute : [])),
  );
  for (const mark of blocks.flatMap(marksIn))
    if (isChoice(mark) && mark.value !== "true") switches.delete(mark.attribute);

  const settle = (mark: Mark): Mark =>
    isBare(mark) && switches.has(mark.attribute) ? { ...mark, value: "true" } : mark;
  return blocks.map((block) => ({
    ...block,
    alternatives: block.alternatives.map((each) => ({ ...each, marks: each.marks.map(settle) })),
  }));
}
