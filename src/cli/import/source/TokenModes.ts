import { isDeepStrictEqual } from "node:util";
import { joinAxes, unnamedAxis, type Axis } from "./axes";
import { ownContext } from "./modeNames";
import { refuseLimit } from "../../../files/problems";

/** A value that a token has only in some modes. */
export interface TokenCase {
  /** The ids of the contexts that must all be in force. */
  when: string[];
  unless?: string[];
  value: unknown;
  /** A higher one wins. Among equals, the later does. */
  rank?: number;
  /** Whether one declaration gave both this and the value in no mode, so that they are replaced together. */
  isPartOfBase?: boolean;
}

// Each mode costs one more conversion of all tokens.
const MAX_MODES = 200;

export function checkModeCount(count: number, file = "the tokens"): void {
  if (count > MAX_MODES) refuseLimit(`${file}: there are more modes than the limit of ${MAX_MODES}.`);
}

/** The value that holds where some contexts are in force. */
export function valueIn(inForce: Set<string>, base: unknown, cases: TokenCase[] = []): unknown {
  let best: TokenCase | undefined;
  for (const each of cases) {
    const holds = each.when.every((id) => inForce.has(id)) && !each.unless?.some((id) => inForce.has(id));
    if (holds && (each.rank ?? 0) >= (best?.rank ?? 0)) best = each;
  }
  return best ? best.value : base;
}

/** Gathers the axes that tokens bring themselves, as opposed to those that choose whole files. */
export class TokenModes {
  readonly #stated: Axis[] = [];
  /** For each mode that a token names, all that are its alternatives. */
  readonly #alternatives = new Map<string, Set<string>>();
  readonly #besideBase = new Set<string>();
  readonly #unlikeBase = new Set<string>();

  /** Adds an axis that the source states. */
  addAxis(axis: Axis): void {
    this.#stated.push(axis);
  }

  /** Notes the modes of one token, which are alternatives. `base` is its value in no mode, where it has one. */
  addToken(file: string, base: unknown, values: [mode: string, value: unknown][]): void {
    const group = new Set(values.flatMap(([mode]) => [...(this.#alternatives.get(mode) ?? [mode])]));
    for (const mode of group) this.#alternatives.set(mode, group);
    checkModeCount(this.#alternatives.size, file);
    for (const [mode, value] of base === undefined ? [] : values) {
      this.#besideBase.add(mode);
      if (!isDeepStrictEqual(value, base)) this.#unlikeBase.add(mode);
    }
  }

  #inferAxis(modes: string[], place: number): Axis {
    if (!modes.some((mode) => this.#besideBase.has(mode))) return unnamedAxis(place, modes);
    // A mode that always has the base's values is the source's own default.
    const likeBase = modes.filter((mode) => this.#besideBase.has(mode) && !this.#unlikeBase.has(mode));
    if (likeBase.includes("light")) return unnamedAxis(place, modes);
    if (likeBase.length && modes.length > 1) return unnamedAxis(place, modes, likeBase[0]);
    const missing = ["light", "dark"].filter((scheme) => !modes.includes(scheme));
    const name = missing.length === 1 ? missing[0]! : ownContext(`mode${place + 1}`, "default");
    return unnamedAxis(place, [name, ...modes], name);
  }

  axes(): Axis[] {
    const groups = [...new Set(this.#alternatives.values())];
    const inferred = groups.map((modes, place) => this.#inferAxis([...modes], place));
    return joinAxes([], [...this.#stated, ...inferred]);
  }
}
