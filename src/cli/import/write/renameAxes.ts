import { oneOf, quote } from "../../../messages/quote";
import type { AxisFlag } from "../plan/plan";
import { refuse } from "../../../files/problems";
import type { ModeOptions } from "./importedTheme";

/** The axes with the names that the user gave them. Their order stays, since it decides which one wins. */
export function renameAxes(axes: ModeOptions["axes"], flags: AxisFlag[]): Record<string, string[]> {
  if (!axes)
    refuse(
      "--axis has nothing to name, as the modes form only one list. To make an axis of some that --mode gives, list them with the default first, as in --axis brand=acme,globex.",
    );
  const allModes = Object.values(axes).flat();
  for (const { name, modes } of flags)
    // A mode whose name another axis has too gets its axis in front.
    for (const mode of modes.filter(
      (each) => !allModes.includes(each) && !allModes.includes(`${name}-${each}`),
    ))
      refuse(`--axis ${name}: there is no mode ${quote(mode)}. ${oneOf(allModes)}`);

  const renamed = new Map<string, string[]>();
  for (const [own, modes] of Object.entries(axes)) {
    const name =
      flags.findLast(
        (flag) =>
          modes.includes(flag.modes[0]!) && !axes[flag.name]?.includes(`${flag.name}-${flag.modes[0]}`),
      )?.name ?? own;
    if (renamed.has(name)) refuse(`two axes would be named ${quote(name)}. Give each its own --axis.`);
    renamed.set(name, modes);
  }
  return Object.fromEntries(renamed);
}
