import { oneOf, quote } from "../../messages/quote";
import { refuse } from "../source/problems";
import type { ModeOptions } from "./importedTheme";

/** One `--axis`. */
export interface AxisFlag {
  name: string;
  /** Any mode of the axis that gets the name. */
  mode: string;
}

/** The axes with the names that the user gave them. Their order stays, since it decides which one wins. */
export function renameAxes(axes: ModeOptions["axes"], flags: AxisFlag[]): Record<string, string[]> {
  if (!axes) refuse("--axis has nothing to name, as the modes form only one list. Leave it out.");
  const allModes = Object.values(axes).flat();
  for (const { name, mode } of flags)
    if (!allModes.includes(mode))
      refuse(`--axis ${name}: there is no mode ${quote(mode)}. ${oneOf(allModes)}`);

  const renamed = new Map<string, string[]>();
  for (const [own, modes] of Object.entries(axes)) {
    const name = flags.findLast(({ mode }) => modes.includes(mode))?.name ?? own;
    if (renamed.has(name)) refuse(`two axes would be named ${quote(name)}. Give each its own --axis.`);
    renamed.set(name, modes);
  }
  return Object.fromEntries(renamed);
}
