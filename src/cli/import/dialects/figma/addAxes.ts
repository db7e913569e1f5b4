import { quote } from "../../../../messages/quote";
import type { TreeReader } from "../../read/TreeReader";
import { createAxis } from "../../source/axes";
import { contextId, modeSlug, ownContext } from "../../source/modeNames";
import { isScheme } from "../../source/words";
import type { FigmaCollection } from "./figmaModel";

/** By the id of each mode. A collection with one mode has none. */
export type Contexts = Map<string, string>;

export const defaultModeOf = (collection: FigmaCollection | undefined): string | undefined =>
  collection?.defaultModeId ?? collection?.modes[0]?.id;

const labelsOf = ({ modes }: FigmaCollection): string[] =>
  modes.length > 1 ? modes.map(({ name }) => modeSlug(name)) : [];
const isNameless = (label: string): boolean => /^(default|value|mode(-\d+)?)$/.test(label);

const sharedLabels = (one: FigmaCollection, other: FigmaCollection): string[] =>
  labelsOf(one).filter((label) => !isNameless(label) && labelsOf(other).includes(label));

/** Collections with a mode in common switch together, unless each has modes that the other lacks. Then the name is a coincidence. */
function isCoincidence(one: FigmaCollection, other: FigmaCollection): boolean {
  const shared = sharedLabels(one, other);
  const hasOwn = (each: FigmaCollection): boolean =>
    labelsOf(each).some((label) => !isNameless(label) && !shared.includes(label));
  return (
    shared.length === 1 && !shared.some(isScheme) && one.name !== other.name && hasOwn(one) && hasOwn(other)
  );
}

/** Makes an axis of each of a file's collections that has several modes. `all` has those of the earlier files, and gets these too. */
export function addAxes(
  collections: FigmaCollection[],
  file: string,
  all: Map<FigmaCollection, Contexts>,
  { modes, report }: TreeReader,
): void {
  const defaultLabel = (each: FigmaCollection): string =>
    modeSlug(each.modes.find(({ id }) => id === defaultModeOf(each))?.name ?? "");
  for (const collection of collections) {
    const { name, isExtension } = collection;
    if (isExtension)
      report.warnings.add("a collection that extends another is left out", { file, path: name });
    const kin = [...all.keys()].filter((other) => sharedLabels(collection, other).length);
    const isApart = kin.length > 0 && kin.every((other) => isCoincidence(collection, other));
    const [first] = isApart ? [] : kin;
    if (first && first.name !== name && defaultLabel(first) !== defaultLabel(collection))
      report.notes.add(
        `a collection has the modes of ${quote(first.name)}, so it switches with that one, and has its default. To keep them apart, rename its modes`,
        { file, path: name },
      );

    // A library may be an earlier copy of a collection, whose modes have the same ids and other names.
    const twin = all.get(collections.find((other) => other.name === name)!);
    const contexts: Contexts = new Map(
      (isExtension ? [] : labelsOf(collection)).map((label, place) => {
        const { id } = collection.modes[place]!;
        return [
          id,
          twin?.get(id) ?? contextId(isApart || isNameless(label) ? ownContext(name, label) : label),
        ];
      }),
    );
    if (contexts.size)
      modes.addAxis(
        createAxis(name, [...new Set(contexts.values())], contexts.get(defaultModeOf(collection)!)),
      );
    all.set(collection, contexts);
  }
}
