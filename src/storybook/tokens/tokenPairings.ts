import { addTo } from "../../data/listMaps";
import { measurePair, type ContrastPair } from "../../testing/contrastReport";
import type { ModeSpace } from "./modeSpace";
import { namedCases, type CasesIn } from "./namedCases";

/** A pair's contrast in one combination of modes. */
export type Measured = ReturnType<typeof measurePair>[number];

/** A pair, with its contrast in each mode. */
export interface Pairing {
  pair: ContrastPair;
  ratiosIn: CasesIn<Measured>;
}

/** The pairs that each path is in, on either side. All are measured now, so that a wrong one can't wait for a keystroke to throw. */
export function tokenPairings(space: ModeSpace, pairs: readonly ContrastPair[]): Map<string, Pairing[]> {
  const byPath = new Map<string, Pairing[]>();
  for (const pair of pairs) {
    const all = measurePair(space, pair).map((item) => ({
      modes: space.positionOf(item.modeCase).modes,
      look: String(item.row.ratio),
      item,
    }));
    const pairing = { pair, ratiosIn: namedCases(space.axes, all) };
    for (const path of new Set([pair.foreground, pair.background])) addTo(byPath, path, pairing);
  }
  return byPath;
}

export function failsIn({ ratiosIn }: Pairing, chosen: readonly string[]): boolean {
  return ratiosIn(chosen).some(({ item }) => !item.row.passes);
}
