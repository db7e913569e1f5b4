import { quote } from "../../../messages/quote";
import type { Plan } from "../plan/plan";
import type { Axis } from "../source/axes";
import { contextId, modeNamer, modeSlug } from "../source/modeNames";
import type { Report } from "../../../files/problems";
import { isScheme, schemeIn, wordsOf } from "../source/words";
import type { ModeOptions } from "./importedTheme";

/** A context that is no default, and so changes something. */
export interface Mode {
  name: string;
  /** The place of its axis in the plan. */
  axis: number;
  context: string;
}

/** The key of some modes together, as `defineTheme` spells it. */
export const keyOf = (modes: Mode[]): string => modes.map(({ name }) => name).join(" ");

const hasChoice = ({ contexts }: Axis): boolean => contexts.length > 1;

/** The axis that names the default mode: the one with the colour scheme, else the first. */
function mainAxis({ axes, isNamedByUser, fileAxisCount }: Plan): Axis | undefined {
  const hasScheme = ({ defaultContext }: Axis): boolean => isScheme(modeSlug(defaultContext));
  const first = fileAxisCount ? axes[0] : axes.find(hasChoice);
  return (isNamedByUser ? undefined : axes.find(hasScheme)) ?? first;
}

function axisNames(axes: Axis[]): string[] {
  const taken = new Set(["system"]);
  return axes.map(({ name, isUnnamed, contexts }) => {
    const wanted = !isUnnamed
      ? modeSlug(name)
      : contexts.some((each) => schemeIn(contextId(each)))
        ? "scheme"
        : "mode";
    let unique = wanted;
    for (let number = 2; taken.has(unique); number++) unique = wanted + number;
    taken.add(unique);
    return unique;
  });
}

/** The modes such as `dark-dimmed`, which `defineTheme` wouldn't know to be dark. */
function colorSchemes(names: string[]): Pick<ModeOptions, "colorScheme"> {
  const isDark = (name: string): boolean =>
    wordsOf(name).includes("dark") && !wordsOf(name).includes("light");
  const others = names.filter((name) => name !== "dark" && isDark(name));
  return others.length
    ? { colorScheme: Object.fromEntries(others.map((name) => [name, "dark" as const])) }
    : {};
}

/** An exported theme's modes have names already. One that states its default mode has no axes. */
function keepNames(
  { axes }: Plan,
  { defaultMode, ...others }: NonNullable<Plan["ownOptions"]>,
): ReturnType<typeof nameModes> {
  const modesOf = ({ contexts, defaultContext }: Axis): string[] =>
    contexts.filter((each) => each !== defaultContext);
  const modes = axes.flatMap((axis, place) =>
    modesOf(axis).map((name) => ({ name, axis: place, context: name })),
  );
  const lists = Object.fromEntries(axes.map((axis) => [axis.name, [axis.defaultContext, ...modesOf(axis)]]));
  const hasAxes = axes.length > (defaultMode ? 1 : 0);
  const { media, colorScheme, prefix } = others;
  const options = { axes: hasAxes ? lists : undefined, media, colorScheme, prefix };
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  return { modes, options: { defaultMode: axes[0]?.defaultContext ?? defaultMode ?? "light", ...given } };
}

/** Names each context. Programs rely on these names, so the order in which they are given out must stay. */
export function nameModes(plan: Plan, report: Report): { modes: Mode[]; options: ModeOptions } {
  if (plan.ownOptions) return keepNames(plan, plan.ownOptions);
  const nameOf = modeNamer();
  const main = mainAxis(plan);
  const defaultMode = main ? nameOf(main, main.defaultContext) : "light";
  const defaultNames = new Map(main && [[main, defaultMode]]);

  const modes = plan.axes.flatMap((axis, place) => {
    const others = axis.contexts.filter((context) => context !== axis.defaultContext);
    const own = others.map((context): Mode => ({ name: nameOf(axis, context), axis: place, context }));
    if (axis !== main && axis.defaultContext && plan.isNamedByUser)
      defaultNames.set(axis, nameOf(axis, axis.defaultContext));
    return own;
  });

  const kept = plan.axes.filter((axis) => hasChoice(axis) || axis === main || axis.isListed);
  const schemes = colorSchemes([defaultMode, ...modes.map(({ name }) => name)]);
  const needsAxes = kept.some(({ query, isListed, isDefaultChosen }) => query ?? isListed ?? isDefaultChosen);
  if (kept.filter(hasChoice).length < 2 && !needsAxes && defaultNames.size < 2) {
    for (const { defaultContext } of plan.axes.filter((axis) => axis !== main && axis.defaultContext))
      report.notes.add(
        `${quote(modeSlug(defaultContext))} is part of the default mode, ${quote(defaultMode)}`,
      );
    return { modes, options: { defaultMode, ...schemes } };
  }

  const modesOn = (axis: Axis): string[] =>
    modes.filter((mode) => plan.axes[mode.axis] === axis).map(({ name }) => name);
  const firstOf = (axis: Axis): string =>
    defaultNames.get(axis) ?? nameOf(axis, axis.defaultContext || `not-${modesOn(axis)[0]}`);
  const names = axisNames(kept);
  const axes = Object.fromEntries(
    kept.map((axis, index) => [names[index], [firstOf(axis), ...modesOn(axis)]]),
  );
  const media = kept.flatMap((axis) => (axis.query ? [[modesOn(axis)[0], axis.query]] : []));
  return {
    modes,
    options: { defaultMode, axes, ...(media.length && { media: Object.fromEntries(media) }), ...schemes },
  };
}
