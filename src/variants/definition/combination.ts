/**
 * The value that each variant of a mixin has, in the order of definition. Each number is the
 * position of that value among the variant's values, counted from 1.
 */
export type Combination = readonly number[];

/** The position that stands for "no value". */
export const NONE = 0;

/** The item at a position, in a list that has one item for each value of a variant. */
export function atPosition<Item>(items: readonly Item[], position: number): Item | undefined {
  return items[position - 1];
}
