import type { CheckedTheme } from "../../defined/checkTheme";
import type { Assignment, Assignments, ThemeToken } from "../../model/tokenModel";
import type { ModeKey } from "../../modes/settings";
import type { Layer } from "./mergeChanges";
import { AS_GIVEN } from "../../defined/overrideForm";

/** What a token is where some modes are in force, and who says so. */
export interface LayeredCase extends ModeKey {
  assignment: Assignment;
  isOwn: boolean;
}

/** All that a theme and a layer say of a token: as given first, and then from the weakest key to the strongest. */
export function layeredCases(
  { model }: CheckedTheme,
  { settings, assignments }: Layer,
  token: ThemeToken,
): [LayeredCase, ...LayeredCase[]] {
  const cases: LayeredCase[] = [];
  function add(key: string, modes: string[], inHouse: Assignments | undefined): void {
    const own = assignments.get(key)?.get(token);
    const assignment = own ?? inHouse?.get(token);
    if (assignment) cases.push({ key, modes, assignment, isOwn: !!own });
  }
  add(AS_GIVEN, [], model.defaults);
  for (const { key, modes } of settings.modeKeys) add(key, modes, model.modes.get(key));
  return cases as [LayeredCase, ...LayeredCase[]];
}
