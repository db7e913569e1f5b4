import type { Choice } from "../../variants/choose/choose";
import { atPosition } from "../../variants/definition/combination";
import { CONTAINER, VIEWPORT } from "../../variants/definition/ranges";
import { rangeSuffix, type Conditions } from "./table";

/** The classes of one variant: one, or one for each range where its value changes with a width. */
export function variantClasses(classes: string[], choice: Choice): string[] {
  if (typeof choice === "number") return [atPosition(classes, choice) ?? ""];
  const [width, ...positions] = choice;
  return positions.map((position, range) => {
    const name = atPosition(classes, position);
    return name ? name + rangeSuffix(width, range) : "";
  });
}

/** A suffix for each range of one width in which the conditions hold, or one empty suffix if that is all of them. */
function suffixesFor(width: number, conditions: Conditions, choices: Choice[]): string[] {
  let holds: boolean[] = [];
  for (const [variant, matching] of conditions) {
    const choice = choices[variant]!;
    if (typeof choice !== "number" && choice[0] === width)
      holds = choice.slice(1).map((position, range) => holds[range] !== false && matching.includes(position));
  }
  return holds.includes(false) ? holds.flatMap((is, range) => (is ? rangeSuffix(width, range) : [])) : [""];
}

/** The classes of a compound whose plain conditions hold: one, or one for each range in which it holds. */
export function compoundClasses(name: string, conditions: Conditions, choices: Choice[]): string[] {
  const containers = suffixesFor(CONTAINER, conditions, choices);
  return suffixesFor(VIEWPORT, conditions, choices).flatMap((viewport) =>
    containers.map((container) => name + viewport + container),
  );
}
