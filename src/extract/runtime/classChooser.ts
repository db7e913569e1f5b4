import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import type { Props } from "../../styles/pieces";
import { chooseValue, type Choice } from "../../variants/choose/choose";
import { keyOf, MAX_COMBINATIONS } from "../../variants/choose/combinationKey";
import type { Range } from "../../variants/definition/ranges";
import { classText, indexVariants } from "./plainMixin";
import { compoundClasses, variantClasses } from "./rangedClasses";
import type { Conditions, Reader, Table } from "./table";

/** An object that gives one value at every width needs no classes per range. */
function simplify(choice: Choice): Choice {
  if (typeof choice === "number") return choice;
  return choice.slice(1).every((position) => position === choice[1]) ? choice[1]! : choice;
}

function classesFor(table: Table, choices: Choice[]): string {
  const { variants, compounds } = table;
  const classes: string[] = [];
  choices.forEach((choice, index) => classes.push(...variantClasses(variants[index]!.classes, choice)));
  const mayHold = (condition: Conditions[0]): boolean => {
    const choice = choices[condition[0]];
    return typeof choice !== "number" || condition[1].includes(choice);
  };
  for (const [name, conditions] of compounds.filter((compound) => compound[1].every(mayHold)))
    classes.push(...compoundClasses(name, conditions, choices));
  return classText(table, classes);
}

/** The render path of an extracted mixin. Props choose a combination, and its classes are worked out once. */
export function classChooser(table: Table, readers: Reader[]): (props: Props) => string {
  const { source = "extractStyles", variants, scales } = table;
  const indexed = indexVariants(table);
  // Choosing reads only the names of a range. Its width is in the stylesheet.
  const ranges = variants.map(({ scale }) =>
    scales[scale!]?.map((all) => all.map((names) => ({ names }) as Range)),
  );
  const known = new Map<number | string, string>();

  function valueOf(index: number, props: Props, earlier: Choice[]): unknown {
    const { name, reader, when = [], onMissing } = variants[index]!;
    if (reader === undefined) return props[name];
    if (!when.every(([other, positions]) => positions.includes(earlier[other] as number))) return undefined;
    const value = readers[reader]!(props);
    if (!onMissing || indexed[index]!.positions.has(value)) return value;
    return onMissing === "throw" ? fail(source, `${name} names no token ${quote(value)}.`) : undefined;
  }

  return (props) => {
    const choices: Choice[] = [];
    for (let index = 0; index < indexed.length; index++)
      choices.push(chooseValue(indexed[index]!, valueOf(index, props, choices), ranges[index]));
    const key = keyOf(indexed, choices);
    let classes = known.get(key);
    if (classes === undefined) {
      if (known.size === MAX_COMBINATIONS) known.clear();
      known.set(key, (classes = classesFor(table, choices.map(simplify))));
    }
    return classes;
  };
}
