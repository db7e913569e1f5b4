import { modeOn, splitModes, SYSTEM, type Axis, type ModeSettings } from "../../theme/modes/settings";

/** A list of names, or a mode per axis. `null` removes an axis's choice. */
export type ModeRequest = string | Readonly<Record<string, string | null | undefined>>;

/** What is shown as chosen. With axes it is one word per axis, in their order. */
export function shownModes(
  { axes, modeNames, systemMode }: ModeSettings,
  chosen: string[],
  own: string[],
): string[] {
  if (axes.length) {
    return axes.map((axis) => {
      const unchosen = axis.media.length ? SYSTEM : axis.modes[0];
      return (
        modeOn(axis, chosen) ?? (chosen.includes(axis.system) ? unchosen : (modeOn(axis, own) ?? unchosen))
      );
    });
  }
  const known = own.filter((name) => name === SYSTEM || modeNames.includes(name));
  return [chosen, known].find((names) => names.length) ?? [systemMode ? SYSTEM : modeNames[0]];
}

/** The queries that `system` stands for, where it is the word at a place of the shown modes. */
export function systemAt(
  { axes, modeNames, systemMode }: ModeSettings,
  place: number,
): Pick<Axis, "modes" | "media"> {
  return (
    axes[place] ?? {
      modes: modeNames,
      media: systemMode ? [[systemMode, `(prefers-color-scheme: ${systemMode})`]] : [],
    }
  );
}

function changeAxes(
  axes: Axis[],
  chosen: string[],
  changes: Exclude<ModeRequest, string>,
): string[] | undefined {
  let names = chosen;
  for (const [name, mode] of Object.entries(changes)) {
    if (mode === undefined) continue;
    const axis = axes.find((each) => each.name === name);
    if (!axis || !(mode === null || mode === SYSTEM || axis.modes.includes(mode))) return undefined;
    names = names.filter((each) => each !== axis.system && !axis.modes.includes(each));
    // An axis with no query has no system to follow, so it goes back to the page's own mode.
    if (mode !== null && (mode !== SYSTEM || axis.media.length))
      names.push(mode === SYSTEM ? axis.system : mode);
  }
  return names;
}

/** The names to save after a choice, or `undefined` where it names what the theme lacks. A list is the whole choice. */
export function nextChoice(
  settings: ModeSettings,
  chosen: string[],
  choice: ModeRequest,
): string[] | undefined {
  const { axes, modeNames, systemMode } = settings;
  if (choice && typeof choice === "object") return changeAxes(axes, chosen, choice);
  const names = [...new Set(splitModes(choice))];
  if (!names.length || !names.every((name) => name === SYSTEM || modeNames.includes(name))) return undefined;
  // A mode that is named beats the system's.
  if (axes.length) {
    const system = (axis: Axis): string | [] =>
      names.includes(SYSTEM) && axis.media.length ? axis.system : [];
    return axes.flatMap((axis) => modeOn(axis, names) ?? system(axis));
  }
  const namesScheme = names.some((name) => name === modeNames[0] || name === systemMode);
  return names.filter((name) => !(namesScheme && name === SYSTEM));
}
