import type { Axis, ModeSettings } from "../modes/settings";
import { axesOf, strongestCase, type Case } from "./conditionalValues";
import { mediaRule, rule } from "./cssText";
import { isTopmost, namingWithin, rootUnlessNamed } from "./selectors";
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

/**
 * The rule that reads the colour scheme from the switches, where literals can't give it. Among several axes, only the
 * switches know which wins. And a root inside the page can't count on inheriting it.
 */
export function switchedSchemeRule(settings: ModeSettings, switches: Switches): string {
  const { axes, selector } = settings;
  const places = schemePlaces(settings);
  if (places.length < (isTopmost(selector) ? 2 : 1)) return "";
  const named = places.flatMap((place) => axes[place]!.modes.map((mode) => namingWithin(settings, mode)));
  const scheme = strongestCase(settings, switches, schemeCases(settings), defaultScheme(settings));
  return rule([selector, ...named].join(", "), [`color-scheme: ${scheme};`]);
}
