import type { Props } from "../../styles/pieces";
import { choosePosition } from "../../variants/choose/choose";
import { MAX_COMBINATIONS } from "../../variants/choose/combinationKey";
import { atPosition } from "../../variants/definition/combination";
import { watchDeprecatedValues, type WithConfigs } from "../../variants/definition/deprecatedValues";
import { indexVariant, type Variant } from "../../variants/definition/indexVariant";
import type { ClassesOf, Extracted } from "../../variants/mixin/extracted";
import { mixinMembers, type MixinMembers } from "../../variants/mixin/mixinMembers";
import type { Conditions, Table } from "./table";

// Most tables have no responsive variant and no reader. A bundle that has only such tables needs only this file.

export function classText({ base, prefix = "", added = "" }: Table, names: (string | undefined)[]): string {
  return [base, ...names]
    .reduce<string>((text, name) => (name ? `${text} ${prefix}${name}` : text), added)
    .trim();
}

/** The classes for one position of each variant. */
function plainClasses(table: Table, positions: number[]): string {
  const names = table.variants.map(({ classes }, index) => atPosition(classes, positions[index]!));
  const holds = (condition: Conditions[0]): boolean => condition[1].includes(positions[condition[0]]!);
  table.compounds.forEach((compound) => compound[1].every(holds) && names.push(compound[0]));
  return classText(table, names);
}

export const indexVariants = ({ variants, source = "extractStyles" }: Table): Variant[] =>
  variants.map((each) => {
    const variant = indexVariant(source, each.name, each.keys, each.default);
    return process.env.NODE_ENV !== "production"
      ? watchDeprecatedValues(variant, each.deprecated, each)
      : variant;
  });

export function membersOfTable({ variants }: Table): MixinMembers {
  const own = variants.filter(({ inner }) => !inner);
  const defaults = own.filter((each) => each.default !== undefined).map((each) => [each.name, each.default]);
  const names = own.map(({ name }) => name);
  if (process.env.NODE_ENV !== "production")
    Object.defineProperty(names, "~configs" satisfies keyof WithConfigs, { value: own });
  return mixinMembers({
    variantKeys: names,
    declaredKeys: own.map(({ keys }) => keys),
    defaultVariants: Object.fromEntries(defaults) as Props,
  });
}

function plainChooser(table: Table): ClassesOf {
  const variants = indexVariants(table);
  const known = new Map<number, string>();
  // Each render writes over the last one's.
  const positions: number[] = [];
  return (props) => {
    let key = 0;
    for (let index = 0; index < variants.length; index++) {
      const variant = variants[index]!;
      key =
        key * (variant.values.length + 1) + (positions[index] = choosePosition(variant, props[variant.name]));
    }
    let classes = known.get(key);
    if (classes === undefined) {
      classes = plainClasses(table, positions);
      if (known.size < MAX_COMBINATIONS && key < 2 ** 53) known.set(key, classes);
    }
    return classes;
  };
}

/** The classes and the statics of a mixin, for code that needs no more of it. */
export function plainMixin(table: Table): MixinMembers & Extracted {
  // A page pays to index only the mixins that it renders.
  let choose: ClassesOf | undefined;
  return { ...membersOfTable(table), "~classNames": (props) => (choose ??= plainChooser(table))(props) };
}
