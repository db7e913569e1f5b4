/** The words of a name or a path in any spelling, in lower case: `fontSize.2XL` gives font, size, 2 and xl. */
export function wordsOf(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}+|\d+/gu) ?? []).map((word) =>
    word.toLowerCase(),
  );
}

export function isScheme(word: string | undefined): word is "light" | "dark" {
  return word === "light" || word === "dark";
}

const USUAL_MODE = /^(light|dark|compact|comfortable|dense|spacious|mobile|desktop|contrast)$/;

/** Whether a name has a word that modes often have. */
export function soundsLikeModeName(name: string): boolean {
  return wordsOf(name).some((word) => USUAL_MODE.test(word));
}

/** Whether a name is one that the default of some modes often has. */
export function isUsualDefault(name: string): boolean {
  return /^(default|base|normal|regular|standard|medium|md|100)$/.test(name);
}

/** Whether a name is one that the files which all modes share often have. */
export function isSharedName(name: string): boolean {
  return /^(base|core|globals?|shared|common|primitives?)$/.test(name);
}

/** The colour scheme that a name such as `dark-dimmed` speaks of. */
export function schemeIn(name: string): "light" | "dark" | undefined {
  return wordsOf(name).find(isScheme);
}
