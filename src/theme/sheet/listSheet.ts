import { addTo } from "../../data/listMaps";
import type { Resolver } from "../model/createResolver";
import type { ThemeToken, TokenModel } from "../model/tokenModel";
import type { ModeSettings } from "../modes/settings";
import { declaredValue, EMPTY, mediaRule, rule } from "./cssText";
import { defaultSelector, modeSelector, systemSelector } from "./selectors";

/**
 * A follower that another mode sets has several definitions, and only the modes around an element
 * know which is in force. So each definition gets an inherited switch: `initial` lets its fallback
 * through, and an empty value hides it. Tokens that the same modes set share their switches.
 */
function createSwitches(prefix: string): {
  choose: (modes: string[], definition: (mode: string) => string) => string;
  declarationsFor: (mode: string) => string[];
} {
  const groups = new Map<string, { mode: string; name: string }[]>();

  return {
    choose(modes, definition) {
      const key = modes.join(" ");
      const group =
        groups.get(key) ??
        modes.map((mode, index) => ({ mode, name: `--${prefix}_if-${groups.size}-${index}` }));
      groups.set(key, group);
      return group.map(({ mode, name }) => `var(${name}, ${definition(mode)})`).join(" ");
    },
    declarationsFor: (active) =>
      [...groups.values()]
        .filter((group) => group.some(({ mode }) => mode === active))
        .flatMap((group) =>
          group.map(({ mode, name }) => `${name}: ${mode === active ? "initial" : EMPTY};`),
        ),
  };
}

/** The rules for a theme whose modes are one list. Each mode declares what it sets, and the nearest one wins. */
export function listSheet(model: TokenModel, settings: ModeSettings, resolver: Resolver): string {
  const { modeNames, systemMode, colorSchemes } = settings;
  const [defaultMode] = modeNames;
  const switches = createSwitches(settings.prefix);
  const resolutions = new Map(modeNames.map((mode, index) => [mode, resolver.apply(index ? [mode] : [])]));
  const setters = new Map<ThemeToken, string[]>();
  model.modes.forEach((assignments, mode) => assignments.forEach((_, token) => addTo(setters, token, mode)));

  function cssIn(mode: string, token: ThemeToken): string {
    return declaredValue(resolutions.get(mode)!(token), "initial");
  }

  function followerCss(token: ThemeToken): string {
    const modes = setters.get(token);
    return modes
      ? switches.choose([defaultMode, ...modes], (mode) => cssIn(mode, token))
      : cssIn(defaultMode, token);
  }

  function declare(tokens: Iterable<ThemeToken>, cssOf: (token: ThemeToken) => string): string[] {
    return [...tokens]
      .filter((token) => token.variable)
      .map((token) => `${token.variable}: ${cssOf(token)};`);
  }

  function colorScheme(mode: string): string[] {
    const scheme = colorSchemes.get(mode) ?? (mode === defaultMode && colorSchemes.size && "light");
    return scheme ? [`color-scheme: ${scheme};`] : [];
  }

  // Every mode's tokens are declared before any switch, since a later mode may add a switch that an earlier one must set.
  const tokenDeclarations = modeNames.map((mode) => [
    ...declare((model.modes.get(mode) ?? model.defaults).keys(), (token) => cssIn(mode, token)),
    // A browser replaces a `var()` where it is declared, so a mode declares the aliases of what it sets again.
    ...declare([...resolutions.get(mode)!.changed].slice(model.modes.get(mode)?.size), followerCss),
  ]);

  const rules = modeNames.map((mode, index) => {
    const declarations = [
      ...colorScheme(mode),
      ...tokenDeclarations[index]!,
      ...switches.declarationsFor(mode),
    ];
    const own = rule(index ? modeSelector(settings, mode) : defaultSelector(settings), declarations);
    if (mode !== systemMode) return own;
    return own + mediaRule(`(prefers-color-scheme: ${mode})`, rule(systemSelector(settings), declarations));
  });
  return rules.join("");
}
