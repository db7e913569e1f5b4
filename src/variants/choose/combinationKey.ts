import type { Variant } from "../definition/indexVariant";
import type { Choice } from "./choose";

/** How many combinations one cache keeps. A full one is emptied. */
export const MAX_COMBINATIONS = 2000;

/**
 * A number whose digits are the positions, which is quick to look up. The positions of an object are followed by
 * one of two spare digits, which names its width. Text stands in where the number can't be exact.
 */
export function keyOf(variants: Variant[], choices: Choice[]): number | string {
  let key = 0;
  for (let index = 0; index < choices.length; index++) {
    const choice = choices[index]!;
    const radix = variants[index]!.values.length + 3;
    if (typeof choice === "number") key = key * radix + choice;
    else {
      for (let range = 1; range < choice.length; range++) key = key * radix + choice[range]!;
      key = key * radix + radix - 1 - choice[0];
    }
  }
  return key < 2 ** 53 ? key : choices.join(";");
}
