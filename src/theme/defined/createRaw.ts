import { fail } from "../../messages/fail";
import { oneOf, quote } from "../../messages/quote";
import type { Resolver } from "../model/createResolver";
import type { TokenModel } from "../model/tokenModel";
import { appliedKeys, splitModes, type ModeSettings } from "../modes/settings";
import { warnOfUnknownAxes } from "../modes/unknownAxes";
import { notePlainValues } from "./readWithPixels";

/** Gives the tree of plain values with some keys of `modes` applied, of which a later one wins. */
export type ValuesWith = (keys: string[]) => unknown;

// Modes can be combined in very many ways, so only this many results are remembered.
const MAX_REMEMBERED_COMBINATIONS = 64;

/** Equal lists give the same object, so that it hits the caches that are kept per theme. */
export function createValuesWith(model: TokenModel, resolver: Resolver): ValuesWith {
  const remembered = new Map<string, unknown>();
  return (keys) => {
    if (!remembered.has(keys.join())) {
      if (remembered.size >= MAX_REMEMBERED_COMBINATIONS) remembered.clear();
      const resolution = resolver.apply(keys);
      remembered.set(keys.join(), notePlainValues(model.toTree((token) => resolution(token).value)));
    }
    return remembered.get(keys.join());
  };
}

export function createRaw(
  settings: ModeSettings,
  valuesWith: ValuesWith,
): (modes?: string | object) => unknown {
  return (modes) => {
    if (typeof modes === "object" && process.env.NODE_ENV !== "production")
      warnOfUnknownAxes("raw", settings, modes);
    const names = splitModes(modes);
    for (const name of names) {
      if (!settings.modeNames.includes(name))
        fail("raw", `there is no mode ${quote(name)}. ${oneOf(settings.modeNames)}`);
    }
    return valuesWith(appliedKeys(settings, names));
  };
}
