import { isGroup } from "../../data/groups";
import { parseWhere, type Where } from "../where/parseWhere";
import type { Found } from "./declarations";
import { outcomes } from "./winners";

const ROLE = /var\((--sf_palette-[\w-]+)[^()]*\)/g;

export function namesRole(value: unknown): boolean {
  return typeof value === "string" && value.search(ROLE) >= 0;
}

/** Where to look for a tone, nearest first. One that is set plainly also holds under a modifier or a query. */
function placesOfTone(where: Where): Where[] {
  const unqueried = Object.fromEntries(
    Object.entries(where).filter(([key, given]) => key === "modifier" || isGroup(given)),
  );
  return [where, unqueried].flatMap((each) => [each, { ...each, modifier: undefined }]);
}

/**
 * A value in which each palette role falls back to what the element's own tone gives it. A role with no
 * tone has no fallback, since the one that it is written with only tells its kind.
 */
export function withTone(
  matcher: string,
  value: string,
  where: Where,
  classes: string[],
  find: (property: string) => Found[],
): string {
  return value.replace(ROLE, (_, name: string) => {
    const found = find(name);
    const tone = placesOfTone(where)
      .map((place) => outcomes(found, name, parseWhere(matcher, place, classes))[0]?.winner)
      .find(Boolean);
    return tone ? `var(${name}, ${tone.value})` : `var(${name})`;
  });
}
