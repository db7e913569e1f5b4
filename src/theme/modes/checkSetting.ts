import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { SYSTEM } from "./settings";

export const USE_WORDS = "Use letters, digits, - and _.";

export function checkSetting(what: string, value: unknown, isValid: unknown, advice: string): void {
  if (!isValid) fail("defineTheme", `the ${what} ${quote(value)} can't be used. ${advice}`);
}

/** Checks the name of a mode or an axis, which goes into selectors, scripts and the saved choice. */
export function checkName(what: string, name: unknown): void {
  checkSetting(what, name, typeof name === "string" && /^[\p{L}\p{M}\p{N}_-]+$/u.test(name), USE_WORDS);
  checkSetting(what, name, name !== SYSTEM, "It stands for the system's colour scheme.");
}
