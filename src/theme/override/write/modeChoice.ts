import { hash } from "../../../css/hash";
import { variableName } from "../../../css/variableName";
import type { ModeKey, ModeSettings } from "../../modes/settings";
import { switchRoot, switchRules } from "../../sheet/axesSheet";
import { strongestAmong, type Chooser } from "../../sheet/conditionalValues";
import { EMPTY, mediaRule, rule } from "../../sheet/cssText";
import { defaultSelector, modeSelector, naming, systemSelector } from "../../sheet/selectors";
import { createSwitches } from "../../sheet/switches";

// An override may start on any element, so each of its values reads the modes from inherited switches. A switch is named
// for what it means. So any two sheets that declare one agree, and their order doesn't matter.

export interface ModeChoice {
  /** The chooser among some keys of `modes`, which are given from the weakest to the strongest. */
  among: (keys: ModeKey[]) => Chooser;
  /** The rules for the switches that those choosers read. */
  rules: () => string;
}

function choiceOnAxes(settings: ModeSettings, attribute: string): ModeChoice {
  const derived: string[] = [];
  const used = new Set<string>();
  const switches = createSwitches(
    settings,
    (_, declaration) => derived.push(declaration),
    (key) => `h${hash(key).toString(36)}`,
  );
  return {
    among(keys) {
      for (const { modes } of keys) modes.forEach((mode) => used.add(mode));
      return strongestAmong(settings, switches, keys);
    },
    rules() {
      const axes = settings.axes.filter(({ modes }) => modes.some((mode) => used.has(mode)));
      const islands = axes.flatMap(({ modes }) => modes.map((mode) => naming(settings, mode)));
      // The theme's sheet has these too, but a frame may be without it.
      const flips = switchRules({ ...settings, axes }, switches).join("");
      // A scope's sheet may be in a shadow root, from where it can't reach the root.
      const places = [switchRoot(settings), ...islands, `[${attribute}]`];
      return flips + (derived.length ? rule(places.join(", "), derived) : "");
    },
  };
}

/** Of the modes that set a token, the nearest one wins. So each set of such modes has a switch for each of its members. */
function choiceInList(settings: ModeSettings): ModeChoice {
  const { prefix, modeNames, systemMode } = settings;
  const groups: string[][] = [];
  const switchOf = (group: string[], index: number): string =>
    variableName(`${prefix}_nearest`, [...group, `${index}`]);

  function ruleFor(mode: string, index: number): string {
    const declarations = groups
      .filter((group) => group.includes(mode))
      .flatMap((group) =>
        group.map((member, place) => `${switchOf(group, place)}: ${member === mode ? "initial" : EMPTY};`),
      );
    if (!declarations.length) return "";
    // A scope may be outside a root of one's own, or have its sheet in a shadow root. There it starts from the host's modes.
    const roots = [settings, { ...settings, selector: ":host" }];
    const selectors = index
      ? [modeSelector(settings, mode), `:host(:where(${naming(settings, mode)}))`]
      : [defaultSelector(settings), ":host", ":where(:root)"];
    const own = rule(selectors.join(", "), declarations);
    if (mode !== systemMode) return own;
    return (
      own +
      mediaRule(`(prefers-color-scheme: ${mode})`, rule(roots.map(systemSelector).join(", "), declarations))
    );
  }

  return {
    among(keys) {
      const group = [modeNames[0], ...keys.map(({ key }) => key)];
      groups.push(group);
      const names = group.map((_, place) => switchOf(group, place));
      return (texts, otherwise) =>
        [otherwise, ...texts].map((css, place) => `var(${names[place]}, ${css})`).join(" ");
    },
    rules: () => modeNames.map(ruleFor).join(""),
  };
}

/** `attribute` is the one that scopes have. */
export function createModeChoice(settings: ModeSettings, attribute: string): ModeChoice {
  const { among, rules } = settings.axes.length ? choiceOnAxes(settings, attribute) : choiceInList(settings);
  const known = new Map<string, Chooser>();
  return {
    among(keys) {
      const name = keys.map(({ key }) => key).join();
      return known.get(name) ?? known.set(name, among(keys)).get(name)!;
    },
    rules,
  };
}
