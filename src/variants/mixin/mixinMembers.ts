import type { Props } from "../../styles/pieces";
import type { Definition } from "../definition/compileDefinition";
import { toPropValue } from "../definition/indexVariant";

/** What a mixin, extracted or not, tells of its variants. A component that is made from it has these too. */
export interface MixinMembers {
  variantKeys: string[];
  variantMap: Record<string, unknown[]>;
  defaultVariants: Props;
  splitVariantProps: (props: Props) => [Props, Props];
}

export function mixinMembers({
  variantKeys,
  declaredKeys,
  defaultVariants,
}: Pick<Definition, "variantKeys" | "declaredKeys" | "defaultVariants">): MixinMembers {
  const pick = (props: Props, isVariant: boolean): Props =>
    Object.fromEntries(Object.entries(props).filter(([name]) => variantKeys.includes(name) === isVariant));
  return {
    variantKeys,
    variantMap: Object.fromEntries(
      variantKeys.map((name, index) => [name, declaredKeys[index]!.map(toPropValue)]),
    ),
    defaultVariants,
    splitVariantProps: (props) => [pick(props, true), pick(props, false)],
  };
}

/** The members alone, out of a mixin. */
export function membersOf({
  variantKeys,
  variantMap,
  defaultVariants,
  splitVariantProps,
}: MixinMembers): MixinMembers {
  return { variantKeys, variantMap, defaultVariants, splitVariantProps };
}

/** Gives a family its `extend`, with its root's members. The method isn't enumerable, so that a family's keys are its slots. */
export function withExtend(family: Record<string, MixinMembers>, extend: object): object {
  const [root] = Object.values(family);
  return Object.defineProperty(family, "extend", { value: Object.assign(extend, membersOf(root!)) });
}
