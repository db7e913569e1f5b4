import { reach } from "../../data/listMaps";
import { combinationsSetting } from "../modes/combinations";
import { appliedKeys, settingsOf } from "../modes/settings";
import type { DefinedTheme } from "../modes/themeTypes";
import { readPath } from "../tree/paths";
import { withoutContract } from "../tree/themeContract";
import { checkedFormOf } from "./checkTheme";
import { overrideFormOf, type MergedTheme } from "./overrideForm";

/** A theme in one mode, or in one combination of modes. */
export interface ModeCase {
  mode: string;
  isDark: boolean;
  /** The plain value at a path. */
  valueAt: (path: string) => unknown;
}

export interface ModeCases {
  /** The plain tokens where no mode is named. */
  tokens: unknown;
  /**
   * The cases to show for some paths, the default first. With no axes, that is every mode. With axes,
   * it is each combination whose look would change if any one of its modes were dropped.
   */
  casesFor: (paths: string[], lookOf: (modeCase: ModeCase) => unknown) => ModeCase[];
}

function listCases(theme: object): ModeCase[] {
  const settings = settingsOf(theme);
  return (settings?.modeNames ?? ["default"]).map((mode, _, [first]) => {
    const tokens = settings ? (theme as DefinedTheme).raw(mode) : withoutContract(theme);
    const scheme = settings?.colorSchemes.get(mode);
    const staysDark = settings?.colorSchemes.get(first!) === "dark" && !mode.includes("light");
    return {
      mode,
      isDark: scheme ? scheme === "dark" : mode.includes("dark") || staysDark,
      valueAt: (path) => readPath(tokens, path),
    };
  });
}

function axesCases(
  helperName: string,
  { settings, model, resolver }: MergedTheme,
  tokens: unknown,
): ModeCases["casesFor"] {
  const { axes, modeKeys, colorSchemes } = settings;
  const defaults = axes.map(({ modes }) => modes[0]);
  // Most paths vary over the same combinations, so each is resolved once.
  const known = new Map<string, ModeCase>();

  function createCase(names: string[]): ModeCase {
    const keys = appliedKeys(settings, names);
    const resolution = resolver.apply(keys);
    const ownKey = modeKeys.find(
      ({ key, modes }) => keys.includes(key) && names.every((name) => modes.includes(name)),
    )?.key;
    const schemes = [...defaults, ...names].flatMap((mode) => colorSchemes.get(mode) ?? []);
    return {
      mode: ownKey ?? (names.join(" ") || defaults[0]!),
      isDark: schemes.pop() === "dark",
      valueAt(path) {
        const token = model.tokenAt(path);
        return token ? resolution(token).value : readPath(tokens, path);
      },
    };
  }

  return (paths, lookOf) => {
    const starts = paths.flatMap((path) => model.tokenAt(path) ?? []);
    const sources = [...reach(starts, resolver.targets)];
    const looks = new Map<string, unknown>();
    // A combination comes after all that have one mode fewer.
    return combinationsSetting(helperName, settings, model, sources, [...colorSchemes.keys()]).flatMap(
      (names) => {
        const key = names.join();
        if (!known.has(key)) known.set(key, createCase(names));
        const look = lookOf(known.get(key)!);
        looks.set(key, look);
        const isRepeat = names.some(
          (name) => looks.get(names.filter((each) => each !== name).join()) === look,
        );
        return isRepeat ? [] : known.get(key)!;
      },
    );
  };
}

/** Reads any kind of theme mode by mode, for reports and tables. One that has no modes counts as `default`. */
export function modeCases(helperName: string, theme: object): ModeCases {
  const checked = overrideFormOf(theme)?.merged() ?? checkedFormOf(theme);
  const tokens = settingsOf(theme) ? (theme as DefinedTheme).raw() : withoutContract(theme);
  if (checked?.settings.axes.length) return { tokens, casesFor: axesCases(helperName, checked, tokens) };
  const cases = listCases(theme);
  return { tokens, casesFor: () => cases };
}
