import { isBareNumber } from "../../css/lengths";
import { reach } from "../../data/listMaps";
import { isInLengthGroup } from "../tree/lengthPaths";
import type { Resolver } from "./createResolver";
import {
  allAssignments,
  type Assignment,
  type Assignments,
  type ThemeToken,
  type TokenModel,
} from "./tokenModel";

/** Whether an alias touches a unit, a sign or another alias, so that what it stands for could break the value. */
function isTight({ segments = [] }: Assignment): boolean {
  const outline = segments
    .map((segment) => (typeof segment === "string" ? segment : `{}${segment.unit}`))
    .join("");
  return /[^\s,]\{\}|\{\}[^\s,]/.test(outline);
}

/**
 * The part of a model that a mode could make wrong, or give another unit: the tokens below, and all that
 * they alias. A plain alias of a colour is right in any mode, and most of a theme is such.
 */
export function delicatePart(
  model: TokenModel,
  { targets, followers }: Resolver,
  entangled: Iterable<ThemeToken>,
): TokenModel {
  const numbers: ThemeToken[] = [];
  const others = [...entangled];
  for (const assignments of allAssignments(model)) {
    assignments.forEach((assignment, token) => {
      const { value, segments } = assignment;
      if (!segments) {
        if (isBareNumber(value) && !isInLengthGroup(token.path.split(".", 1))) numbers.push(token);
      } else if (isTight(assignment) || (segments.length > 2 && followers.has(token))) {
        // A value with several aliases can double in size at each step, if others alias it in turn.
        others.push(token);
      }
    });
  }
  const kept = reach([...reach(numbers, followers), ...others], targets);
  const keep = (assignments: Assignments): Assignments =>
    new Map([...kept].flatMap((token) => (assignments.has(token) ? [[token, assignments.get(token)!]] : [])));
  return {
    ...model,
    defaults: keep(model.defaults),
    modes: new Map([...model.modes].map(([key, each]) => [key, keep(each)])),
  };
}
