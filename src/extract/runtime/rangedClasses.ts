import { CONTAINER, VIEWPORT } from "../../variants/definition/ranges";
import { rangeSuffix, type Conditions } from "./table";

/** What an object prop chooses: the width that it follows, and a position in each range. */
export interface RangedChoice {
  width: number;
  positions: number[];
}

/** The classes of a variant whose value changes with a width. Each has a space in front. */
export function variantClasses(classes: string[], { width, positions }: RangedChoice): string {
  let result = "";
  positions.forEach((position, range) => {
    const name = classes[position - 1];
    if (name) result += ` ${name}${rangeSuffix(width, range)}`;
  });
  return result;
}

/** A suffix for each range of one width in which the conditions hold, or one empty suffix if that is all of them. */
function suffixesFor(width: number, conditions: Conditions, choices: (number | RangedChoice)[]): string[] {
  let holds: boolean[] = [];
  for (const [variant, matching] of conditions) {
    const choice = choices[variant]!;
    if (typeof choice !== "number" && choice.width === width)
      holds = choice.positions.map(
        (position, range) => holds[range] !== false && matching.includes(position),
      );
  }
  return holds.includes(false) ? holds.flatMap((is, range) => (is ? rangeSuffix(width, range) : [])) : [""];
}

/** The classes of a compound whose plain conditions hold. Each has a space in front. */
export function compoundClasses(
  name: string,
  conditions: Conditions,
  choices: (number | RangedChoice)[],
): string {
  const containers = suffixesFor(CONTAINER, conditions, choices);
  return suffixesFor(VIEWPORT, conditions, choices)
    .flatMap((viewport) => containers.map((container) => ` ${name}${viewport}${container}`))
    .join("");
}
