import { isGroup, standsForValue, type Group } from "../data/groups";

/** An object literal of any realm, or an object with no prototype. */
export function isStyleObject(entry: unknown): entry is Group {
  return isGroup(entry) && !Object.getPrototypeOf(Object.getPrototypeOf(entry) ?? entry);
}

/**
 * Styles in the form that styled-components reads. It throws on an object with no prototype, prints
 * one from another realm as `[object Object]`, and in some versions walks an object that is meant
 * as a value. What needs no change is returned itself. `adapt` may replace the value of each property.
 */
export function normalizeStyles(entry: unknown, adapt?: (value: unknown, key: string) => unknown): unknown {
  const isList = Array.isArray(entry);
  if (!isList && !isStyleObject(entry)) return entry;
  const styles = entry as Group;
  if (standsForValue(styles)) return String(styles);
  const members = Object.entries(styles).map(
    ([key, value]) => [key, normalizeStyles(adapt && !isList ? adapt(value, key) : value, adapt)] as const,
  );
  if (entry instanceof Object && members.every(([key, value]) => value === styles[key])) return entry;
  return isList ? members.map(([, value]) => value) : Object.fromEntries(members);
}
