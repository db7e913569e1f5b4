import { quote } from "../messages/quote";

/** The option `deprecated`: for each retired name, the name that replaces it, or `true` where nothing does. */
export type Deprecations = Readonly<Record<string, string | boolean>>;

/** What replaces a token, `true` where nothing does, or `undefined` for one in good standing. A group's entry covers its tokens. */
export function replacementOf(
  deprecations: Deprecations | undefined,
  keys: readonly string[] = [],
): string | true | undefined {
  // It goes by keys, since `spacing.1` is no group of `spacing.1.5`.
  for (let end = keys.length; deprecations && end > 0; end--) {
    const name = keys.slice(0, end).join(".");
    if (!Object.hasOwn(deprecations, name)) continue;
    const replacement = deprecations[name];
    return typeof replacement === "string"
      ? [replacement, ...keys.slice(end)].join(".")
      : replacement || undefined;
  }
  return undefined;
}

/** What to do about a deprecated name, as a sentence. */
export function adviceFor(replacement: string | true, spell: (name: string) => string = quote): string {
  return replacement === true ? "Nothing replaces it." : `Use ${spell(replacement)}.`;
}
