import { fail } from "../../messages/fail";
import { oneOf, quote } from "../../messages/quote";
import { appliedKeys, splitModes } from "../modes/settings";
import { warnOfUnknownAxes } from "../modes/unknownAxes";
import type { CheckedTheme } from "./checkTheme";

// Modes can be combined in very many ways, so `raw` remembers only this many results.
const MAX_REMEMBERED_COMBINATIONS = 64;

/** Equal lists give the same object, so that it hits the caches that are kept per theme. */
export function createRaw({ settings, model, resolver }: CheckedTheme): (modes?: string | object) => unknown {
  const remembered = new Map<string, unknown>();
  return (modes) => {
    if (typeof modes === "object" && process.env.NODE_ENV !== "production")
      warnOfUnknownAxes("raw", settings, modes);
    const names = splitModes(modes);
    for (const name of names) {
      if (!settings.modeNames.includes(name))
        fail("raw", `there is no mode ${quote(name)}. ${oneOf(settings.modeNames)}`);
    }
    const keys = appliedKeys(settings, names);
    if (!remembered.has(keys.join())) {
      if (remembered.size >= MAX_REMEMBERED_COMBINATIONS) remembered.clear();
      const resolution = resolver.apply(keys);
      remembered.set(
        keys.join(),
        model.toTree((token) => resolution(token).value),
      );
    }
    return remembered.get(keys.join());
  };
}
