/** The words of a name or a path in any spelling, in lower case: `fontSize.2XL` gives font, size, 2 and xl. */
export function wordsOf(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}+|\d+/gu) ?? []).map((word) =>
    word.toLowerCase(),
  );
}

export function isScheme(word: string | undefined): word is "light" | "dark" {
  return word === "light" || word === "dark";
}

/** The colour scheme that a name such as `dark-dimmed` speaks of. */
export function schemeIn(name: string): "light" | "dark" | undefined {
  return wordsOf(name).find(isScheme);
}
