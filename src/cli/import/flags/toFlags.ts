import { quote } from "../../../messages/quote";
import { listsModes, type AxisFlag, type Flags } from "../plan/plan";
import { modeSlug } from "../source/modeNames";
import { refuse, type Report } from "../../../files/problems";

function split(text: string, usage: string): [name: string, value: string] {
  const [name, value] = text.split(/=(.*)/s);
  return name && value ? [name, value] : refuse(`${usage}, not ${quote(text)}.`);
}

function toAxisFlag(text: string): AxisFlag {
  const [name, modes] = split(text, "--axis takes a name and its modes, as in --axis brand=acme,globex");
  return { name, modes: modes.split(",").map(modeSlug) };
}

const wordsIn = (name: string): string[] => name.trim().split(/\s+/).map(modeSlug);

/** A name with spaces, such as `High Contrast`, is one mode. It is a combination only if it holds a listed mode. */
function readName(name: string, listed: string[]): string {
  const isCombination =
    !listed.includes(modeSlug(name)) && wordsIn(name).some((word) => listed.includes(word));
  return isCombination ? wordsIn(name).join(" ") : modeSlug(name);
}

/** Reads the values of `--mode` and `--axis`. */
export function toFlags(modeTexts: string[], axisTexts: string[], report: Report): Flags {
  const axes = axisTexts.map(toAxisFlag);
  const listed = axes.filter(listsModes).flatMap((axis) => axis.modes);
  const pairs = modeTexts.map((text) =>
    split(text, "--mode takes a name and a file or set, as in --mode dark=dark.json"),
  );
  const modes = pairs.map(([name, target]) => ({ name: readName(name, listed), target }));
  const names = modes.flatMap(({ name }) => name.split(" "));

  for (const [name] of pairs) {
    if (
      !readName(name, listed).includes(" ") &&
      wordsIn(name).length > 1 &&
      wordsIn(name).every((word) => names.includes(word))
    )
      report.notes.add(
        `${quote(name)} is taken as one mode, ${quote(modeSlug(name))}. For a combination, list the modes of one of its axes with --axis`,
      );
  }
  for (const axis of axes)
    for (const mode of axis.modes.slice(1).filter((each) => !names.includes(each)))
      refuse(
        `--axis ${axis.name}: no --mode gives ${quote(mode)} a file. To name an axis that the files have, give only one of its modes.`,
      );
  return { modes, axes };
}
