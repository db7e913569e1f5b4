import { defineTheme as defineWhole } from "../../theme/defineTheme";
import { SETTINGS, settingsOf } from "../../theme/modes/settings";
import { sharedSettings } from "./compiledTheme";

/** A whole theme, for code that needs more of one than the build can put in its place. */
export function defineTheme(...given: Parameters<typeof defineWhole>): object {
  const theme = defineWhole(...given);
  return Object.assign(theme, { [SETTINGS]: sharedSettings(settingsOf(theme)!) });
}
