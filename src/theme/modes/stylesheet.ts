import { safeText } from "../css/safeText";
import type { Resolution } from "./resolveTokens";
import { defaultSelector, modeSelector, systemSelector } from "./selectors";
import type { ModeSettings } from "./settings";
import { aliasesOf, CSS_WIDE_KEYWORD, type ThemeToken, type TokenModel } from "./tokenModel";

// styled-components drops a declaration with nothing in it.
const EMPTY = "var(--sf_unset,)";

function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/**
 * For each mode, the tokens that alias what it sets. A browser replaces a `var()` where it is
 * declared, so the mode must declare them again.
 */
function followersByMode({ defaults, modes }: TokenModel): Map<string, ThemeToken[]> {
  const followers = new Map<ThemeToken, ThemeToken[]>();
  for (const assignments of [defaults, ...modes.values()]) {
    for (const [token, assignment] of assignments) {
      for (const { target } of aliasesOf(assignment)) addTo(followers, target, token);
    }
  }
  return new Map(
    [...modes].map(([name, assignments]) => {
      const reached = new Set(assignments.keys());
      for (const token of reached) followers.get(token)?.forEach((follower) => reached.add(follower));
      return [name, [...reached].slice(assignments.size)];
    }),
  );
}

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

function rule(selector: string, declarations: string[]): string {
  return `${selector} {\n${declarations.map((declaration) => `  ${declaration}\n`).join("")}}\n`;
}

/** The rules for every mode. `resolutions` has each mode applied alone. */
export function createStylesheet(
  model: TokenModel,
  settings: ModeSettings,
  resolutions: Map<string, Resolution>,
): string {
  const { modeNames, systemMode } = settings;
  const [defaultMode] = modeNames;
  const switches = createSwitches(settings.prefix);
  const followers = followersByMode(model);
  const setters = new Map<ThemeToken, string[]>();
  model.modes.forEach((assignments, mode) => assignments.forEach((_, token) => addTo(setters, token, mode)));

  function cssIn(mode: string, token: ThemeToken): string {
    const { css } = resolutions.get(mode)!.get(token)!;
    // `initial` unsets the variable, so that its fallback hands such a keyword to the property.
    return CSS_WIDE_KEYWORD.test(css) ? "initial" : safeText(css)!.trim() || EMPTY;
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
    const isScheme = mode === defaultMode || mode === "dark" || mode === "light";
    return isScheme && modeNames.includes("dark")
      ? [`color-scheme: ${mode === "dark" ? "dark" : "light"};`]
      : [];
  }

  // Every mode's tokens are declared before any switch, since a later mode may add a switch that an earlier one must set.
  const tokenDeclarations = modeNames.map((mode) => [
    ...declare((model.modes.get(mode) ?? model.defaults).keys(), (token) => cssIn(mode, token)),
    ...declare(followers.get(mode) ?? [], followerCss),
  ]);

  const rules = modeNames.map((mode, index) => {
    const declarations = [
      ...colorScheme(mode),
      ...tokenDeclarations[index]!,
      ...switches.declarationsFor(mode),
    ];
    const own = rule(index ? modeSelector(settings, mode) : defaultSelector(settings), declarations);
    if (mode !== systemMode) return own;
    return `${own}@media (prefers-color-scheme: ${mode}) {\n${rule(systemSelector(settings), declarations)}}\n`;
  });
  return rules.join("");
}
