import type { Report } from "../../../files/problems";
import { quote } from "../../../messages/quote";
import { asCommand } from "../plan/asCommand";
import { listsModes, type AxisFlag } from "../plan/plan";
import type { Axis } from "../source/axes";
import { modeSlug } from "../source/modeNames";

/** Where a source states no default, an `--axis` with the axis's own name chooses it. Otherwise a note names the guess. */
export function withChosenDefault(axis: Axis, flags: AxisFlag[], { notes }: Report): Axis {
  if (!axis.isDefaultGuessed) return axis;
  const name = modeSlug(axis.name);
  const wanted = flags.findLast((flag) => flag.name === name && !listsModes(flag))?.modes[0];
  const chosen = axis.contexts.find((each) =>
    [modeSlug(each), `${name}-${modeSlug(each)}`].includes(wanted!),
  );
  if (chosen) return { ...axis, defaultContext: chosen, isDefaultChosen: true };
  const other = modeSlug(axis.contexts.find((each) => each !== axis.defaultContext)!);
  const example = asCommand({ modes: [], axes: [{ name, modes: [other] }] });
  notes.add(
    `the CSS gives ${quote(axis.name)} no default, so that is ${quote(modeSlug(axis.defaultContext))}. To choose another, add a flag such as ${example}`,
  );
  return axis;
}
