import { isKeyframes, type Keyframes } from "../../../bridge/keyframes";
import { isStyleObject } from "../../../styles/normalizeStyles";
import { DEFINITION, type AnyMixin } from "../../../variants/mixin/createMixin";
import { holdersIn, type Holder } from "../../analyse/holders";
import type { Project } from "../../modules/Project";
import { NotStatic } from "../../sheet/read/NotStatic";
import { placeOf } from "../../syntax/outline";
import type { Needs } from "./planner";

/** A mixin, some keyframes or a theme, and the keys that lead to it from its holder's name. */
export type Held = { keys: string[] } & (
  | { kind: "mixin"; value: AnyMixin }
  | { kind: "keyframes"; value: Keyframes }
  | { kind: "theme"; value: { css: string } }
);

export function isDefinedTheme(value: unknown): value is { css: string } {
  return isStyleObject(value) && "ModeScript" in value && "modeNames" in value && "css" in value;
}

export const isMixin = (value: unknown): value is AnyMixin =>
  typeof value === "function" && DEFINITION in value;

function heldIn(value: unknown, keys: string[], seen: Set<unknown>): Held[] {
  if (value !== Object(value) || seen.has(value)) return [];
  seen.add(value);
  if (isMixin(value)) return [{ kind: "mixin", value, keys }];
  if (isDefinedTheme(value)) return [{ kind: "theme", value, keys }];
  if (isKeyframes(value)) return [{ kind: "keyframes", value, keys }];
  // A getter may be costly, or may make a new value each time.
  const members = isStyleObject(value) ? Object.entries(Object.getOwnPropertyDescriptors(value)) : [];
  const items = Array.isArray(value)
    ? value.map((item, index) => [String(index), { value: item, enumerable: true }] as const)
    : members;
  return items.flatMap(([key, member]) =>
    member.enumerable ? heldIn(member.value, [...keys, key], seen) : [],
  );
}

const heldByValue = new WeakMap<object, Held[]>();

export function valueOf({ realm }: Needs, { script, name, units }: Holder): unknown {
  return realm.run(placeOf(script, units[0]!.node), () =>
    realm.valueOf({ kind: "binding", script, name, path: [] }),
  );
}

/** How many mixins a value is made of, or `NaN` where it holds anything else. It looks as deep as an object of families. */
export function countMixins(value: unknown, depth = 0): number {
  if (isMixin(value)) return 1;
  const members =
    isStyleObject(value) && depth < 2 ? Object.values(Object.getOwnPropertyDescriptors(value)) : [];
  const counts = members
    .filter(({ enumerable }) => enumerable)
    .map((member) => countMixins(member.value, depth + 1));
  return counts.reduce((sum, count) => sum + count, counts.length ? 0 : NaN);
}

export function heldBy(needs: Needs, holder: Holder): Held[] {
  const value = valueOf(needs, holder);
  if (value !== Object(value)) return [];
  if (!heldByValue.has(value as object)) heldByValue.set(value as object, heldIn(value, [], new Set()));
  return heldByValue.get(value as object)!;
}

/** What the holders that some code needs hold, from the first that is made. One that can't run holds nothing that the code got. */
export function heldAmong(project: Project, needs: Needs): (Held & { holder: Holder })[] {
  const holders = [...needs.units].flatMap(([unit, script]) => holdersIn(project, script, [unit]));
  return holders.flatMap((holder) => {
    try {
      return heldBy(needs, holder).map((held) => ({ ...held, holder }));
    } catch (error) {
      if (error instanceof NotStatic) return [];
      throw error;
    }
  });
}
