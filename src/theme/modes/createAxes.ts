import { isMediaQuery } from "../../css/isMediaQuery";
import { member } from "../../data/groups";
import { fail } from "../../messages/fail";
import { oneOf, quote } from "../../messages/quote";
import { checkName, checkSetting } from "./checkSetting";
import { splitModes, SYSTEM, type Axis, type ModeKey } from "./settings";

const HELPER_NAME = "defineTheme";

function queryOf(mode: string, modes: string[], media: object, followSystem: boolean): string | undefined {
  const given = member(media, mode);
  if (given === undefined) {
    const opposite = modes[0] === "dark" ? "light" : "dark";
    return followSystem && mode === opposite ? `(prefers-color-scheme: ${mode})` : undefined;
  }
  const query = String(given).replace(/^@media\s*/, "");
  checkSetting(
    `query of ${quote(mode)},`,
    query,
    isMediaQuery(query),
    'Write one such as "(prefers-contrast: more)".',
  );
  return query;
}

export function createAxes(given: object, media: object, followSystem: boolean): Axis[] {
  const axisOf = new Map<string, string>();
  const axes = Object.entries(given).map(([name, modes]: [string, Axis["modes"]]): Axis => {
    checkName("axis name", name);
    checkSetting(
      "axis",
      name,
      Array.isArray(modes) && modes.length,
      "Give it a list of modes, the default first.",
    );
    for (const mode of modes) {
      checkName("mode name", mode);
      if (axisOf.has(mode))
        fail(
          HELPER_NAME,
          `the mode ${quote(mode)} is on ${quote(axisOf.get(mode))}, and again on ${quote(name)}. Rename one.`,
        );
      axisOf.set(mode, name);
    }
    const queries = modes.map((mode) => [mode, queryOf(mode, modes, media, followSystem)]);
    return {
      name,
      modes,
      media: queries.filter(([, query]) => query) as Axis["media"],
      system: `${SYSTEM}:${name}`,
    };
  });
  // The plain word is the colour scheme's, as it is in a theme with no axes.
  const scheme = axes.find((axis) => axis.media.some(([, query]) => query.includes("prefers-color-scheme")));
  if (scheme) scheme.system = SYSTEM;
  return axes;
}

/** Reads the keys of `modes`. More names beat fewer, and among as many, later axes beat earlier ones. */
export function orderModeKeys(axes: Axis[], keys: string[]): ModeKey[] {
  const seen = new Map<string, string>();
  const ranked = keys.map((key) => {
    const modes = splitModes(key);
    const places = (modes.length ? modes : [key]).map((mode) => {
      const place = axes.findIndex((axis) => axis.modes.includes(mode));
      if (place < 0)
        fail(
          HELPER_NAME,
          `the mode ${quote(mode)} is on no axis. ${oneOf(axes.flatMap((axis) => axis.modes))} Or add it to an axis.`,
        );
      return place;
    });
    const twice = places.find((place, index) => places.indexOf(place) < index);
    if (twice !== undefined)
      fail(
        HELPER_NAME,
        `${quote(key)} combines modes of one axis, ${quote(axes[twice]!.name)}, which are never in force together.`,
      );
    const combination = [...modes].sort().join();
    if (seen.has(combination))
      fail(
        HELPER_NAME,
        `${quote(seen.get(combination))} and ${quote(key)} are the same combination. Join them.`,
      );
    seen.set(combination, key);
    return { key, modes, rank: places.reduce((sum, place) => sum + 2 ** place, 0) };
  });
  return ranked.sort((a, b) => a.modes.length - b.modes.length || a.rank - b.rank);
}
