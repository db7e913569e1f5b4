import { quote } from "../messages/quote";

/** The option `deprecated`: for each retired name, the name that replaces it, or `true` where nothing does. */
export type Deprecations = Readonly<Record<string, string | boolean>>;

/** What replaces a token, `true` where nothing does, or `undefined` for one in good standing. A group's entry covers its tokens. */
export function replacementOf(
  deprecations: Deprecations | undefined,
  path: string,
): string | true | undefined {
  for (let end = path.length; deprecations && end > 0; end = path.lastIndexOf(".", end - 1)) {
    if (!Object.hasOwn(deprecations, path.slice(0, end))) continue;
    const replacement = deprecations[path.slice(0, end)];
    return typeof replacement === "string" ? replacement + path.slice(end) : replacement || undefined;
  }
  return undefined;
}

/** What to do about a deprecated name, as a sentence. */
export function adviceFor(replacement: string | true, spell: (name: string) => string = quote): string {
  return replacement === true ? "Nothing replaces it." : `Use ${spell(replacement)}.`;
}
