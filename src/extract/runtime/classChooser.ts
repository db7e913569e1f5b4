import type { Props } from "../../theme/styles/pieces";
import { isGroup, type Group } from "../../theme/tree/paths";
import { indexVariant, type Variant } from "../../variants/definition/indexVariant";
import type { Range } from "../../variants/definition/ranges";
import {
  choosePosition,
  defaultPosition,
  valuesByRange,
  widthFollowedBy,
} from "../../variants/render/choose";
import { compoundClasses, variantClasses, type RangedChoice } from "./rangedClasses";
import type { Table } from "./table";

function chooseByRange(variant: Variant, given: Group, ranges: Range[][]): number | RangedChoice {
  const positions = valuesByRange(variant, given, ranges).map((value) =>
    value === undefined ? defaultPosition(variant) : choosePosition(variant, value),
  );
  const isConstant = positions.every((position) => position === positions[0]);
  return isConstant ? positions[0]! : { width: widthFollowedBy(given), positions };
}

/** The render path of an extracted mixin: one look-up per variant, and one test per compound. */
export function classChooser({ source, base, variants, compounds, scales }: Table): (props: Props) => string {
  const indexed = variants.map((each) => indexVariant(source, each.name, each.keys, each.default));
  // Choosing reads only the names of a range. Its width is in the stylesheet.
  const ranges = scales.map((scale) => scale.map((all) => all.map((names) => ({ names }) as Range)));

  return (props) => {
    let result = base;
    let isRanged = false;
    const choices: (number | RangedChoice)[] = [];
    for (let index = 0; index < variants.length; index++) {
      const { name, classes, scale } = variants[index]!;
      const given = props[name];
      const choice =
        scale !== undefined && isGroup(given)
          ? chooseByRange(indexed[index]!, given, ranges[scale]!)
          : choosePosition(indexed[index]!, given);
      choices.push(choice);
      if (typeof choice !== "number") {
        isRanged = true;
        result += variantClasses(classes, choice);
      } else if (choice && classes[choice - 1]) result += ` ${classes[choice - 1]}`;
    }
    for (const [name, conditions] of compounds) {
      const mayHold = conditions.every(([variant, matching]) => {
        const choice = choices[variant];
        return typeof choice !== "number" || matching.includes(choice);
      });
      if (mayHold) result += isRanged ? compoundClasses(name, conditions, choices) : ` ${name}`;
    }
    return base ? result : result.slice(1);
  };
}
