import { standardName } from "../../../files/ownExtension";
import type { Value, Values } from "./importedTheme";

// A reason is free text. It names a replacement as an alias, as a path with a dot in it, or as nothing but a path.
const NAMES = /(?<=\{)[^{}]+(?=\})|[\w$-]+(\.[\w$-]+)+|^[\w$-]+$/g;

// A reason may name a token for another cause, as in "Do not use with color.ink".
const OFFERS =
  /^\W*[\w$.-]+\W*$|(?<!(not|n't|never) )\b(use|prefer|(replaced|superseded) (by|with)|(renamed|moved|migrate|switch) to|favou?r of):? (the |token )*([`'"{]|[\w$-]+\.[\w$])/i;

/** The option `deprecated`, from each token's `$deprecated`. A reason that offers just one other token gives the replacement. */
export function deprecationsOf(values: Values): Record<string, string | true> | undefined {
  const retired = [...values].filter(([, { token }]) => token.deprecated);
  if (!retired.length) return undefined;
  const current = [...values].filter(([, { token }]) => !token.deprecated);
  const byName = new Map(
    current.flatMap(([path, { keys }]) => [
      [keys.map(standardName).join("."), path],
      [path, path],
    ]),
  );

  function replacementFor({ keys, token }: Value): string | true {
    // A text style is a group here, so each of its properties is replaced by the same one.
    const ending = keys
      .slice(token.keys.length)
      .map((key) => `.${key}`)
      .join("");
    const named = new Set(
      String(token.deprecated)
        .match(NAMES)
        ?.flatMap((name) => byName.get(name + ending) ?? []),
    );
    return token.deprecated !== true && OFFERS.test(String(token.deprecated)) && named.size === 1
      ? [...named][0]!
      : true;
  }

  return Object.fromEntries(retired.map(([path, value]) => [path, replacementFor(value)]));
}
