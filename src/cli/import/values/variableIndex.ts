import { textAt } from "../../../files/json";
import type { SourceToken } from "../source/tokenSet";
import { wordsOf } from "../source/words";

/** The token that a `var()` means. It `isGuess` where the variable has a prefix that the path lacks. */
export type FindVariable = (name: string) => { path: string; isGuess: boolean } | undefined;

/** Finds tokens by the names that a build gives their variables: `--radius-6` is `radius.6`. */
export function variableIndex(tokens: Map<string, SourceToken>): FindVariable {
  let byWords: Map<string, string | undefined> | undefined;
  const spelled = (name: string): string[] => wordsOf(name.replace(/\.\$root$/, ""));

  function index(): Map<string, string | undefined> {
    const paths = new Map<string, string | undefined>();
    for (const [path, { spelling, extensions }] of tokens) {
      const builtName = (spelling === "css" && textAt(extensions, "name")) || path;
      // A name that two tokens could have means neither.
      for (const key of new Set([path, builtName].map((name) => spelled(name).join("-"))))
        paths.set(key, paths.has(key) ? undefined : path);
    }
    return paths;
  }

  return (name) => {
    const exact = [name.slice(2), name].find((path) => tokens.has(path));
    if (exact) return { path: exact, isGuess: false };
    byWords ??= index();
    const words = spelled(name);
    const whole = byWords.get(words.join("-"));
    const path = whole ?? (words.length > 2 ? byWords.get(words.slice(1).join("-")) : undefined);
    return path === undefined ? undefined : { path, isGuess: !whole };
  };
}
