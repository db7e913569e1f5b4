import { modeCases, type ModeCase, type ModeCases } from "../../theme/defined/modeCases";
import { appliedKeys, settingsOf, splitModes, type ModeSettings } from "../../theme/modes/settings";

/** Where a case lies among the modes. */
export interface Position {
  /** The mode in force on each axis. */
  modes: string[];
  /** The keys of `modes` that apply there, the weakest first. */
  keys: string[];
}

/** A theme's cases with no repeats left out, since a filter may ask for a mode that only inherits. */
export interface ModeSpace extends ModeCases {
  /** The modes of each axis, the default first. One list of modes counts as an axis, and a lone mode as none. */
  axes: string[][];
  casesFor: (paths: string[]) => ModeCase[];
  positionOf: (modeCase: ModeCase) => Position;
}

function axesOf(settings: ModeSettings | undefined): string[][] {
  if (settings?.axes.length) return settings.axes.map(({ modes }) => modes);
  return settings && settings.modeNames.length > 1 ? [settings.modeNames] : [];
}

/** Reads any kind of theme. An override passes its merged settings, since it may add keys to `modes`. */
export function modeSpace(helperName: string, theme: object, settings = settingsOf(theme)): ModeSpace {
  const { tokens, casesFor } = modeCases(helperName, theme);
  const axes = axesOf(settings);
  // Thousands of tokens share a few cases.
  const known = new Map<ModeCase, Position>();

  function locate({ mode }: ModeCase): Position {
    const names = splitModes(mode);
    return {
      modes: axes.map((modes) => modes.find((each) => names.includes(each)) ?? modes[0]!),
      keys: settings ? appliedKeys(settings, names) : [],
    };
  }

  return {
    tokens,
    axes,
    casesFor: (paths) => casesFor(paths, (each) => each),
    positionOf(modeCase) {
      if (!known.has(modeCase)) known.set(modeCase, locate(modeCase));
      return known.get(modeCase)!;
    },
  };
}
