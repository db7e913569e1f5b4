import { replaceCalls } from "../../../../css/replaceCalls";
import type { Report } from "../../../../files/problems";
import { quote } from "../../../../messages/quote";
import type { TokenNode } from "../../source/tokenTree";
import type { Block, Declaration } from "./blocks";
import type { Condition } from "./conditions";
import type { Layer } from "./Layer";
import { INNER_DEPTH, ROOT_DEPTH } from "./selectorMarks";

/** One declaration, under one of the conditions of its block. */
export interface Entry {
  declaration: Declaration;
  block: Block;
  condition: Condition;
}

/** What all the properties of some stylesheets share. */
export interface Cascade {
  /** Each layer's place, from the weakest. */
  layers: Map<Layer, number>;
  /** The contexts in which `light-dark()` gives its second value. */
  darkContexts: string[];
  /** Whether a selector such as `.dark` is for an element inside the one that has the defaults. */
  hasInnerModes: boolean;
  report: Report;
}

const WEIGHTS = 256 ** 3;

const isUnconditional = ({ condition }: Entry): boolean => !condition.when.length && !condition.unless.length;

/** An entry's strength, by its element, importance, layer and specificity. `depth` is for a selector that names no element. */
function rankOf({ declaration, block, condition }: Entry, depth: number, { layers }: Cascade): number {
  if (!block.layer || condition.weight === undefined) return block.layer ? 1 : 0;
  const place = layers.get(block.layer)!;
  // Among important declarations, the order of the layers is reversed.
  const tier = declaration.isImportant ? 2 * layers.size - 1 - place : place;
  return 2 + ((condition.depth ?? depth) * 2 * layers.size + tier) * WEIGHTS + condition.weight;
}

function halvesOf(value: string): [light: string, dark: string] {
  return [
    replaceCalls(value, "light-dark", (first) => first),
    replaceCalls(value, "light-dark", (first, second) => second?.() ?? first),
  ];
}

const describe = ({ label, queries }: Block): string =>
  quote([...queries.map((query) => `@media ${query}`), label].join(" "));

/** A mode is taken to be set on the element that has the defaults. On an inner one, it would win whatever its rule is. */
function reportOverridden(
  { declaration, block, condition }: Entry,
  base: Entry,
  { notes, warnings }: Report,
): void {
  const place = { file: block.file, path: declaration.name };
  const problem = `${describe(base.block)} beats ${describe(block)} in the cascade, so that mode keeps the default's value`;
  const remarks = condition.depth !== undefined || base.declaration.isImportant ? notes : warnings;
  const advice =
    condition.depth === undefined ? ". If your pages set the mode below <html>, add --inner-modes" : "";
  remarks.add(problem + advice, place);
}

/** The system's dark and a selector's are one mode here, in which both hold. A page that has only one may differ. */
function reportTwoDarks(entries: Entry[], { notes }: Report): void {
  const [byQuery, bySelector] = [false, true].map((hasMarks) =>
    entries.findLast(({ condition }) => condition.hasMarks === hasMarks && condition.when.join() === "dark"),
  );
  if (byQuery && bySelector && byQuery.declaration.value !== bySelector.declaration.value)
    notes.add(
      "a media query and a selector give dark different values, and the one that wins with both is taken",
      {
        file: byQuery.block.file,
        path: byQuery.declaration.name,
      },
    );
}

/** The entry that wins where no mode is in force. */
export function baseOf(entries: Entry[], cascade: Cascade): Entry | undefined {
  const rank = (entry: Entry): number => rankOf(entry, ROOT_DEPTH, cascade);
  return entries
    .filter(isUnconditional)
    .reduce<Entry | undefined>((best, each) => (best && rank(best) > rank(each) ? best : each), undefined);
}

/** Makes a token of all the declarations of one property, which are in the stylesheet's order. */
export function toToken(entries: Entry[], cascade: Cascade): TokenNode {
  const base = baseOf(entries, cascade);
  const depth = base?.condition.depth ?? ROOT_DEPTH;
  const baseRank = base ? rankOf(base, ROOT_DEPTH, cascade) : -1;
  const themeName = entries.find(({ declaration }) => declaration.themeName)?.declaration.themeName;
  const token: TokenNode = {
    file: (base ?? entries[0]!).block.file,
    value: undefined,
    spelling: "css",
    description: entries.find(({ declaration }) => declaration.description)?.declaration.description,
    extensions: themeName && { themeName },
  };

  const kept: Entry[] = [];
  let isAfterBase = false;
  for (const entry of entries) {
    const { when, unless, hasMarks } = entry.condition;
    const isInner = hasMarks && cascade.hasInnerModes;
    // Another file may give the property a mode, which beats this file's base in whichever order they come.
    const rank = entry === base ? 0 : rankOf(entry, isInner ? INNER_DEPTH + 1 : depth, cascade);
    isAfterBase ||= entry === base;
    if (
      entry !== base &&
      (rank < baseRank || (rank === baseRank && !isAfterBase) || isUnconditional(entry))
    ) {
      if (when.length && entry.declaration.value !== base!.declaration.value)
        reportOverridden(entry, base!, cascade.report);
      continue;
    }
    const [light, dark] = halvesOf(entry.declaration.value);
    if (entry === base) token.value = light;
    else (token.cases ??= []).push({ when, unless, rank, value: light });
    for (const context of light === dark ? [] : cascade.darkContexts)
      (token.cases ??= []).push({
        when: [...when, context],
        unless,
        rank,
        value: dark,
        isPartOfBase: entry === base,
      });
    if (entry !== base) kept.push(entry);
  }
  reportTwoDarks(kept, cascade.report);
  return token;
}
