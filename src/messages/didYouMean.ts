import { oneOf, quote } from "./quote";

// A runaway string shouldn't make a warning slow.
const MAX_COMPARED_LENGTH = 100;

/** How many letters must be added, removed, replaced or swapped with a neighbour. */
function editDistance(from: string, to: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const isSwap = i && j && from[i] === to[j - 1] && from[i - 1] === to[j];
      const replaced = isSwap ? twoBack[j - 1]! + 1 : previous[j]! + (from[i] === to[j] ? 0 : 1);
      row.push(Math.min(replaced, previous[j + 1]! + 1, row[j]! + 1));
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[to.length]!;
}

/** A third of the letters may be wrong. Only the words that differ count, or any two paths of one group would be near. */
function allowedDistance(typed: string, candidate: string): number {
  const words = candidate.split(/[./-]/);
  const { length } = typed
    .replace(/[^./-]+/g, (word) => (words.includes(word) ? "" : word))
    .replace(/[./-]/g, "");
  return length === 1 ? 0 : Math.max(1, Math.floor(length / 3));
}

/** A sentence that names the nearest candidate, or nothing where none is near. */
export function didYouMean(wrong: string, candidates: Iterable<string>): string {
  const typed = wrong.slice(0, MAX_COMPARED_LENGTH).toLowerCase();
  let nearest: string | undefined;
  let shortest = typed.length / 3 + 2;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= shortest) continue;
    const distance = editDistance(typed, candidate.toLowerCase());
    if (distance < shortest && distance <= allowedDistance(typed, candidate.toLowerCase()))
      [nearest, shortest] = [candidate, distance];
  }
  return nearest === undefined ? "" : ` Did you mean ${quote(nearest)}?`;
}

/** A sentence that names the nearest legal value, or else lists them all. */
export function nearestOrAll(wrong: string, legal: readonly string[]): string {
  return didYouMean(wrong, legal) || (legal.length ? ` ${oneOf(legal)}` : "");
}
