const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

// A module can't give a helper one of these names.
const RESERVED_WORDS = new Set(
  `arguments await break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof var void while with yield`.split(
    /\s+/,
  ),
);

/** The call of a token helper that reads the token with these keys. */
export function helperCall(keys: readonly string[]): string {
  const [name = "", ...below] = keys;
  if (!IDENTIFIER.test(name) || RESERVED_WORDS.has(name)) return `value(${JSON.stringify(keys.join("."))})`;
  if (!below.length) return `${name}()`;
  const path = below.join(".");
  // A key such as "050" or "1.50" would be another key as a number.
  const isNumber = Number.isFinite(Number(path)) && String(Number(path)) === path;
  return `${name}(${isNumber ? path : JSON.stringify(path)})`;
}
