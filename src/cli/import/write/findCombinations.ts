import { addTo, reach } from "../../../data/listMaps";
import type { Plan } from "../plan/plan";
import { contextId } from "../source/modeNames";
import type { Evaluator } from "./Evaluator";
import { keyOf, type Mode } from "./nameModes";

/** For each token that may change with modes of its own, those modes. */
function modesByToken(plan: Plan, modes: Mode[], evaluator: Evaluator): Map<string, Mode[]> {
  const found = new Map<string, Mode[]>();
  const followers = evaluator.computed.size ? evaluator.followers() : new Map<string, string[]>();
  for (const mode of modes) {
    // A mode also changes what its axis's default would set.
    const contexts = [mode.context, plan.axes[mode.axis]!.defaultContext];
    const own = new Set(contexts.flatMap((context) => [...(evaluator.namers.get(contextId(context)) ?? [])]));
    for (const path of reach(own, followers))
      if (own.has(path) || evaluator.computed.has(path)) addTo(found, path, mode);
  }
  return found;
}

/** Each way to pick `size` modes from different axes. The modes are in the order of their axes. */
function* picks(modes: Mode[], size: number, start = 0, chosen: Mode[] = []): Generator<Mode[]> {
  if (chosen.length === size) return yield chosen;
  for (let index = start; index <= modes.length - size + chosen.length; index++)
    if (modes[index]!.axis !== chosen.at(-1)?.axis)
      yield* picks(modes, size, index + 1, [...chosen, modes[index]!]);
}

/**
 * The combinations of modes in which some token may have a value of its own, the smaller ones first. A mode that
 * chooses files may change any token. Any other changes only the tokens that name it, and the maths over those.
 */
export function* findCombinations(plan: Plan, modes: Mode[], evaluator: Evaluator): Generator<Mode[]> {
  if (new Set(modes.map(({ axis }) => axis)).size < 2) return;
  const ofFiles = modes.filter(({ axis }) => axis < plan.fileAxisCount);
  const others = modes.filter((mode) => !ofFiles.includes(mode));
  const lists = [[], ...modesByToken(plan, others, evaluator).values()];
  const distinct = [...new Map(lists.map((list) => [keyOf(list), list])).values()].map((list) => [
    ...ofFiles,
    ...list,
  ]);

  for (let size = 2; size <= plan.axes.length; size++) {
    const seen = new Set<string>();
    for (const list of distinct.filter((each) => new Set(each.map(({ axis }) => axis)).size >= size)) {
      for (const combination of picks(list, size)) {
        if (!seen.has(keyOf(combination))) yield combination;
        seen.add(keyOf(combination));
      }
    }
  }
}
