import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import type { Operators } from "./options";

export function malformed(helperName: string, expression: unknown, advice: string): never {
  fail(helperName, `${quote(expression)} is malformed. ${advice}`);
}

export function isTemplate(args: unknown[]): args is [TemplateStringsArray, ...unknown[]] {
  return Array.isArray(args[0]) && "raw" in args[0];
}

/** The arguments of a call. A tagged template counts as a call with its text. */
export function callArguments(helperName: string, args: unknown[]): unknown[] {
  if (!isTemplate(args)) return args;
  const [strings, ...values] = args;
  if (values.some((value) => typeof value !== "string" && typeof value !== "number")) {
    malformed(helperName, strings.join("${…}"), "Only text and numbers can go into an expression.");
  }
  return [String.raw({ raw: strings }, ...values)];
}

export function checkPath(helperName: string, expression: unknown, path: unknown): string {
  if (typeof path !== "string" || !/^[^\s.]+( [^\s.]+)*(\.[^\s.]+( [^\s.]+)*)*$/.test(path)) {
    malformed(helperName, expression, "A path is keys with dots between them, as in card.padding.");
  }
  return path;
}

export function checkUnit(helperName: string, expression: unknown, unit: string): string {
  return /^(%|[a-z]+)$/i.test(unit)
    ? unit
    : malformed(helperName, expression, "A unit is % or letters, as in px.");
}

/** Splits `card.padding|px`. */
export function splitUnit(
  helperName: string,
  args: unknown[],
  operators: Operators,
): { text: string; path: string; unit: string } {
  const [text] = callArguments(helperName, args);
  if (typeof text !== "string") malformed(helperName, text, "Pass a path.");
  const [path = "", ...units] = text.trim().split(operators.unit);
  const unit = units.length ? checkUnit(helperName, text, units.join(operators.unit)) : "";
  return { text, path: checkPath(helperName, text, path), unit };
}
