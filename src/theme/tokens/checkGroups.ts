import { isGroup } from "../../data/groups";
import { fail } from "../../messages/fail";
import { oneOf, quote } from "../../messages/quote";
import { withoutContract } from "../tree/themeContract";

/** The helpers that no group makes, and so the names that no group can have. */
export const RESERVED_KEYS = ["mediaQuery", "value", "valueFromProp"];

export function checkGroups(helperName: string, theme: unknown, objectKeys: readonly string[]): void {
  if (!isGroup(theme)) fail(helperName, `the theme must be an object, not ${quote(theme)}.`);
  const names = Object.keys(withoutContract(theme) as object);
  for (const name of objectKeys) {
    if (!names.includes(name)) fail(helperName, `objectKeys names no group ${quote(name)}. ${oneOf(names)}`);
  }
  for (const name of names) {
    if (RESERVED_KEYS.includes(name))
      fail(helperName, `the key ${quote(name)} is the name of a helper. Rename it.`);
  }
}
