import { createModeScript } from "../../theme/modes/modeScript";
import { announceToPage } from "../../theme/modes/pageThemes";
import { SETTINGS, type ModeSettings } from "../../theme/modes/settings";

/** The settings that a page needs to switch modes. */
export type PageSettings = Pick<
  ModeSettings,
  "attribute" | "storageKey" | "modeNames" | "axes" | "systemMode"
>;

export function pageSettingsOf({
  attribute,
  storageKey,
  modeNames,
  axes,
  systemMode,
}: PageSettings): PageSettings {
  return { attribute, storageKey, modeNames, axes, systemMode };
}

const known = new Map<string, PageSettings>();

/** A choice of modes is kept by its theme's settings, so each module's form of one theme must have the same object. */
export function sharedSettings(settings: PageSettings): PageSettings {
  const key = JSON.stringify(pageSettingsOf(settings));
  if (!known.has(key)) known.set(key, settings);
  return known.get(key)!;
}

/** All that is left of a theme for `ModeScript`, `useMode` and `ModeScope`. */
export function compiledTheme(settings: PageSettings, axes: object): object {
  announceToPage(settings);
  return {
    ModeScript: createModeScript(settings as ModeSettings),
    modeNames: settings.modeNames,
    axes,
    [SETTINGS]: sharedSettings(settings),
  };
}
