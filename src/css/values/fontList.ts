export const GENERIC_FONT =
  /^((ui-)?((sans-)?serif|monospace|rounded)|system-ui|cursive|fantasy|math|emoji)$/i;

const NAME = /^[\p{L}\p{M}\p{N} '’&.+_-]+$/u;
const WORD = /^-?[\p{L}_][\p{L}\p{M}\p{N}_-]*$/u;
const RESERVED = /^(inherit|initial|unset|revert(-layer)?|default)$/i;

// Font loaders give variables, and a token's value may hold aliases.
const REFERENCE = /^(var\(--[\w-]+\)|\{[^{}]+\})$/;

function writeFont(given: string): string | undefined {
  const quoted = /^"(.*)"$|^'([^']*)'$/.exec(given);
  if (quoted) return NAME.test(quoted[1] ?? quoted[2]!) ? given : undefined;
  if (REFERENCE.test(given) || GENERIC_FONT.test(given)) return given;
  if (!NAME.test(given)) return undefined;
  const isPlainWord = (word: string): boolean =>
    WORD.test(word) && !RESERVED.test(word) && !GENERIC_FONT.test(word);
  return given.split(" ").every(isPlainWord) ? given : `"${given}"`;
}

/** A list of fonts as CSS, with quotes around each name that needs them. Text that is no such list gives `undefined`. */
export function writeFontList(text: string): string | undefined {
  const given = text.split(",").map((name) => name.trim());
  const fonts = given.map(writeFont);
  if (fonts.includes(undefined)) return undefined;
  return fonts.every((font, index) => font === given[index]) ? text : fonts.join(", ");
}
