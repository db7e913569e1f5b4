import { countOnly } from "../../bridge/classCount";
import { isGroup } from "../../data/groups";
import { toText } from "../../messages/quote";
import type { Props } from "../../styles/pieces";

// A few themes and switches may vary one combination. More classes than this come from an unbounded value.
const CLASSES_PER_COMBINATION = 32;
const MAX_COMBINATIONS = 10_000;

function describe(value: unknown): string {
  return isGroup(value) ? Object.entries(value).flat().map(toText).join() : toText(value);
}

/**
 * styled-components warns once a component has 200 classes. Variants give many, but finitely many.
 * So it is told only of the classes that something other than the variants keeps making.
 */
export function watchLooks(variantKeys: string[]): {
  noteProps: (props: Props) => void;
  filterWarning: (component: object) => void;
} {
  const classesByCombination = new Map<string, Set<string>>();
  let combination = "";

  return {
    noteProps(props) {
      combination = variantKeys.map((name) => describe(props[name])).join(";");
    },
    filterWarning(component) {
      countOnly(component, (className) => {
        if (classesByCombination.size >= MAX_COMBINATIONS) classesByCombination.clear();
        const classes = classesByCombination.get(combination) ?? new Set();
        if (classes.size >= CLASSES_PER_COMBINATION) return true;
        classesByCombination.set(combination, classes.add(className));
        return false;
      });
    },
  };
}
