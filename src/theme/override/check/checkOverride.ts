import type { CheckedTheme } from "../../defined/checkTheme";
import { aliasProblem, maskedProblem } from "./jointProblems";
import { layerOf, type Layer } from "../layer/mergeChanges";
import type { Change } from "../../defined/overrideForm";
import type { OverrideProblem } from "../../defined/overrideTypes";
import { problemOf, readChanges, type ReadChange } from "./readChanges";

export interface CheckedOverride {
  changes: Change[];
  layer: Layer;
  problems: OverrideProblem[];
}

/** Keeps the values of an override that its theme can take, and says what is wrong with the others. */
export function checkOverride(house: CheckedTheme, tokens: unknown, modes: unknown): CheckedOverride {
  const { changes: read, problems } = readChanges(house, tokens, modes);

  function passes(change: ReadChange, reason: string | undefined): boolean {
    if (reason) problems.push(problemOf(change, reason));
    return !reason;
  }

  // A value that is left out uncovers the theme's own alias, which may close another circle.
  function settle(changes: ReadChange[]): CheckedOverride {
    const layer = layerOf(house, changes);
    const kept = changes.filter((change) => passes(change, aliasProblem(house, layer, change)));
    if (kept.length < changes.length) return settle(kept);
    for (const change of changes) passes(change, maskedProblem(house, layer, change));
    return { changes: changes.map(({ key, keys, value }) => ({ key, keys, value })), layer, problems };
  }

  return settle(read);
}
