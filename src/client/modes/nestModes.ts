import { appliedKeys, splitModes, type ModeSettings } from "../../theme/modes/settings";

/** One list that means what several lists do on nested elements, given from the outermost in. */
export function nestModes(
  { axes, modeNames }: Pick<ModeSettings, "axes" | "modeNames">,
  lists: (string | null | undefined)[],
): string {
  const names = lists.map(splitModes).reduce((outer, inner) => {
    const replaced = axes
      .filter(({ modes }) => modes.some((mode) => inner.includes(mode)))
      .flatMap(({ modes }) => modes);
    // With no axes, the default mode resets every other.
    const resets = !axes.length && inner.includes(modeNames[0]);
    return [...outer.filter((name) => !resets && !replaced.includes(name)), ...inner];
  }, []);
  return [...new Set(names)].join(" ");
}

/** The keys of `modes` that apply inside nested elements, the weakest first. */
export function nestedKeys(settings: ModeSettings, lists: string[]): string[] {
  const keys = appliedKeys(settings, splitModes(nestModes(settings, lists)));
  // With no axes, an inner mode beats an outer one, though it may be defined before it.
  const depthOf = (key: string): number =>
    lists.map((list) => splitModes(list).includes(key)).lastIndexOf(true);
  return settings.axes.length ? keys : keys.sort((a, b) => depthOf(a) - depthOf(b));
}
