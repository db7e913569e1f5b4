export const GENERIC_FONT =
  /^((ui-)?((sans-)?serif|monospace|rounded)|system-ui|cursive|fantasy|math|emoji)$/i;

const NAME = /^[\p{L}\p{M}\p{N} '’&.+_-]+$/u;
const WORD = /^-?[\p{L}_][\p{L}\p{M}\p{N}_-]*$/u;
const KEYWORD = /^(inherit|initial|unset|revert(-layer)?)$/i;

// Font loaders give variables, and a token's value may hold aliases.
const REFERENCE = /^(var\(--[\w-]+\)|\{[^{}]+\})$/;

function writeFont(given: string): string | undefined {
  const quoted = /^"(.*)"$|^'([^']*)'$/.exec(given);
  if (quoted) return NAME.test(quoted[1] ?? quoted[2]!) ? given : undefined;
  if (REFERENCE.test(given) || GENERIC_FONT.test(given)) return given;
  if (!NAME.test(given) || KEYWORD.test(given) || given.startsWith("'")) return undefined;
  const isPlainWord = (word: string): boolean =>
    WORD.test(word) && !KEYWORD.test(word) && !/^default$/i.test(word) && !GENERIC_FONT.test(word);
  return given.split(" ").every(isPlainWord) ? given : `"${given}"`;
}

/** A list of fonts as CSS, with quotes around each name that needs them. Text that is no such list gives `undefined`. */
export function writeFontList(text: string): string | undefined {
  const given = text.split(",").map((name) => name.trim());
  // People paste a list from a word processor, or leave a comma at its end.
  const fonts = given.filter(Boolean).map((name) => writeFont(name.replace(/^“(.*)”$/, '"$1"')));
  if (!fonts.length || fonts.includes(undefined)) return undefined;
  return given.every((name, index) => name === fonts[index]) ? text : fonts.join(", ");
}
