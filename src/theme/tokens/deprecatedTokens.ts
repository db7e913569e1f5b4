// Only the development form has any of this.
import { adviceFor, replacementOf, type Deprecations } from "../../data/deprecations";
import { checkDeprecations } from "../../messages/checkDeprecations";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { warnOnceAnywhere } from "../../messages/warn";
import { findKeys, readPath, tokenPaths } from "../tree/paths";

const DEPRECATED = "~deprecated";

/** What a defined theme's variables, or the source of some helpers, say is deprecated. */
export function deprecationsOn(owner: unknown): Deprecations | undefined {
  return (owner as { [DEPRECATED]?: Deprecations } | undefined)?.[DEPRECATED];
}

/** Checks the option `deprecated` against some tokens, and notes it on an owner, after what those tokens have noted already. */
export function noteDeprecations(
  helperName: string,
  tokens: unknown,
  given: Deprecations | undefined,
  owner: unknown,
): void {
  if (given === undefined) return;
  const paths = [...tokenPaths(tokens)];
  const groups = paths.flatMap((path) => [...path.matchAll(/\./g)].map(({ index }) => path.slice(0, index)));
  checkDeprecations(helperName, given, "token or group", new Set([...paths, ...groups]));
  const all = { ...deprecationsOn(tokens), ...given };
  const replacementAt = (path: string): string | true | undefined =>
    replacementOf(all, findKeys(tokens, path));
  const isToken = new Set(paths);
  for (const path of paths) {
    const replacement = replacementAt(path);
    if (typeof replacement !== "string" || (isToken.has(replacement) && !replacementAt(replacement)))
      continue;
    const problem = isToken.has(replacement)
      ? "deprecated too"
      : readPath(tokens, replacement)
        ? "a group"
        : "no token";
    fail(helperName, `deprecated replaces ${quote(path)} with ${quote(replacement)}, which is ${problem}.`);
  }
  Object.defineProperty(owner, DEPRECATED, { value: all });
}

/** Makes the function that warns of a token's use, if it is deprecated. */
export function deprecationWarner(source: { theme?: unknown }, path: string): (() => void) | undefined {
  const deprecations = deprecationsOn(source) ?? deprecationsOn(source.theme);
  const replacement = deprecations && replacementOf(deprecations, findKeys(source.theme, path));
  const describe = (): string => `the token ${quote(path)} is deprecated. ${adviceFor(replacement!)}`;
  return replacement
    ? () => warnOnceAnywhere(source.theme as object, `deprecated ${path}`, describe)
    : undefined;
}
