import { addTo } from "../../../data/listMaps";

// Deeper paths only break up names such as `form-invalid-border-color`.
const MAX_LEVELS = 3;

const FIRST_WORD =
  /^(line-height|(?:letter|word)-spacing|(?!line-height|(?:letter|word)-spacing)[^-]+)-([^-].*)$/s;

/**
 * The keys of each of some names in one group. A first word becomes a group where several names share it, or where
 * the name ends in a step, as in `blue-500`. It doesn't where it is a token itself, so `primary` and `primary-hover` stay side by side.
 */
export function nestNames(
  names: string[],
  isTaken: (word: string) => boolean = () => false,
  level = 1,
): Map<string, string[]> {
  const all = new Set(names);
  const restsByWord = new Map<string, string[]>();
  for (const name of level < MAX_LEVELS ? all : []) {
    const [, word, rest] = FIRST_WORD.exec(name) ?? [];
    if (word && !all.has(word) && !isTaken(word)) addTo(restsByWord, word, rest!);
  }

  const keys = new Map(names.map((name) => [name, [name]]));
  for (const [word, rests] of restsByWord) {
    if (rests.length === 1 && !/(^|-)\d+$/.test(rests[0]!)) continue;
    for (const [rest, inner] of nestNames(rests, undefined, level + 1))
      keys.set(`${word}-${rest}`, [word, ...inner]);
  }
  return keys;
}
