import { didYouMean } from "./didYouMean";
import { fail } from "./fail";
import { quote } from "./quote";

/** Checks the option `deprecated` against all the names that there are. Call it behind a `NODE_ENV` check. */
export function checkDeprecations(
  helperName: string,
  given: unknown,
  noun: string,
  names: Set<string>,
): void {
  if (typeof given !== "object" || !given || Array.isArray(given))
    fail(helperName, `deprecated must be an object from old names to new ones, not ${quote(given)}.`);
  const entries = new Map(Object.entries(given));
  for (const [name, replacement] of entries) {
    if (!names.has(name))
      fail(
        helperName,
        `deprecated has ${quote(name)}, which is no ${noun}. Keep it for as long as it is listed.${didYouMean(name, names)}`,
      );
    if (typeof replacement === "boolean") continue;
    const start = `deprecated replaces ${quote(name)} with ${quote(replacement)}, which is`;
    if (!names.has(replacement as string))
      fail(helperName, `${start} no ${noun}.${didYouMean(String(replacement), names)}`);
    if (entries.get(replacement as string)) fail(helperName, `${start} deprecated too.`);
  }
}
