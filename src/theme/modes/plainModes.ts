import { withoutContract } from "../tree/themeContract";
import { settingsOf } from "./settings";
import type { DefinedTheme } from "./themeTypes";

/** The plain tokens of each mode of any kind of theme. One that has no modes counts as `default`. */
export function plainModes(theme: object): { mode: string; tokens: unknown }[] {
  const modeNames = settingsOf(theme)?.modeNames;
  return (
    modeNames?.map((mode) => ({ mode, tokens: (theme as DefinedTheme).raw(mode) })) ?? [
      { mode: "default", tokens: withoutContract(theme) },
    ]
  );
}
