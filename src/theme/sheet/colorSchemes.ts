import type { Axis, ModeSettings } from "../modes/settings";
import { axesOf, strongestCase, type Case } from "./conditionalValues";
import { mediaRule, rule } from "./cssText";
import { namingWithin, rootUnlessNamed } from "./selectors";
import type { Switches } from "./switches";

// Build tools rewrite `light-dark()` for older browsers, and then follow only a `color-scheme` that is a literal.

/** The colour scheme while every axis has its default. */
function defaultScheme({ axes, colorSchemes }: ModeSettings): string {
  return axes.flatMap(({ modes }) => colorSchemes.get(modes[0]) ?? []).pop() ?? "light";
}

/** The modes that have a colour scheme, the defaults aside. */
function schemeCases({ axes, colorSchemes }: ModeSettings): Case[] {
  return axes
    .flatMap(({ modes }) => modes.slice(1))
    .flatMap((mode) => (colorSchemes.has(mode) ? { modes: [mode], css: colorSchemes.get(mode)! } : []));
}

/** The places of the axes that change the colour scheme. */
function schemePlaces(settings: ModeSettings): number[] {
  return axesOf(
    settings,
    schemeCases(settings).flatMap(({ modes }) => modes),
  );
}

/** For a theme with axes, the rules that give each mode its colour scheme as a literal. They are exact where one axis decides. */
export function schemeRules(settings: ModeSettings): string[] {
  if (!settings.colorSchemes.size) return [];
  const axes = schemePlaces(settings).map((place) => settings.axes[place]!);
  const root = rootUnlessNamed(
    settings,
    axes.flatMap(({ modes }) => modes),
  );
  const asGiven = defaultScheme(settings);
  const declare = (selector: string, scheme = asGiven): string =>
    rule(selector, [`color-scheme: ${scheme};`]);
  const schemeOf = ({ modes }: Axis, mode: string): string | undefined =>
    mode === modes[0] ? undefined : settings.colorSchemes.get(mode);
  return [
    declare(axes.length ? root : settings.selector),
    ...axes.flatMap((axis) =>
      axis.media.map(([mode, query]) => mediaRule(query, declare(root, schemeOf(axis, mode)))),
    ),
    ...axes.flatMap((axis) =>
      axis.modes.map((mode) => declare(namingWithin(settings, mode), schemeOf(axis, mode))),
    ),
  ];
}

/** Where several axes change the colour scheme, only the switches know which wins. This gives that value, and the places of those axes. */
export function combinedScheme(
  settings: ModeSettings,
  switches: Switches,
): { css: string; places: number[] } | undefined {
  const places = schemePlaces(settings);
  if (places.length < 2) return undefined;
  return { css: strongestCase(settings, switches, schemeCases(settings), defaultScheme(settings)), places };
}
