import { nearestOrAll } from "./didYouMean";
import { fail } from "./fail";
import { quote } from "./quote";
import { warnOnce } from "./warn";

/** Warns of each option that a function would ignore. Call it behind a `NODE_ENV` check. */
export function warnOfUnknownOptions(helperName: string, given: unknown, known: readonly string[]): void {
  for (const key of Object.keys(given ?? {}).filter((each) => !known.includes(each))) {
    const hint = nearestOrAll(key, known);
    const message = `${helperName}: there is no option ${quote(key)}, so it is ignored.${hint}`;
    // A definition may be made anew for each request, so the message itself is what is remembered.
    warnOnce(warnOfUnknownOptions, message, () => message);
  }
}

/** Refuses `null` as a function's options, and warns of those that it lacks. Call it behind a `NODE_ENV` check. */
export function checkOptions(helperName: string, options: unknown, known: readonly string[]): void {
  if (options === null) fail(helperName, "the options must be an object, not null.");
  warnOfUnknownOptions(helperName, options, known);
}
