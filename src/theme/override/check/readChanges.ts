import { isGroup } from "../../../data/groups";
import { quote } from "../../../messages/quote";
import type { CheckedTheme } from "../../defined/checkTheme";
import { hasTokens, isGroupWithBase } from "../../model/mapTokens";
import type { IndexNode, ThemeToken } from "../../model/tokenModel";
import { splitModes, type ModeSettings } from "../../modes/settings";
import { checkValue } from "./checkValue";
import { AS_GIVEN, type Change } from "../../defined/overrideForm";
import type { OverrideProblem } from "../../defined/overrideTypes";

/** A change, with its token and the value that it was made from. */
export interface ReadChange extends Change {
  token: ThemeToken;
  given: unknown;
}

export function problemOf(
  { key, keys, given }: Omit<ReadChange, "token" | "value">,
  reason: string,
): OverrideProblem {
  return {
    path: keys.join("."),
    value: given,
    reason: key === AS_GIVEN ? reason : `${reason} This is its value for ${quote(key)}.`,
  };
}

/** A key of `modes` as the theme spells it, or `undefined` where the theme could have no such key. */
function spellKey({ axes, modeKeys, modeNames }: ModeSettings, key: string): string | undefined {
  if (!axes.length) return key === modeNames[0] ? AS_GIVEN : modeNames.find((name) => name === key);
  const names = splitModes(key);
  const ordered = axes.flatMap(({ modes }) => names.find((name) => modes.includes(name)) ?? []);
  if (!names.length || ordered.length < names.length) return undefined;
  const isSame = (modes: string[]): boolean =>
    modes.length === names.length && modes.every((mode) => names.includes(mode));
  return modeKeys.find(({ modes }) => isSame(modes))?.key ?? ordered.join(" ");
}

/** Checks an override's values one by one. Nothing in them can make it throw. */
export function readChanges(
  house: CheckedTheme,
  tokens: unknown,
  modes: unknown,
): { changes: ReadChange[]; problems: OverrideProblem[] } {
  const { model, settings } = house;
  const changes: ReadChange[] = [];
  const problems: OverrideProblem[] = [];

  function read(key: string, keys: string[], node: IndexNode | undefined, given: unknown): unknown {
    // An empty field of a form is no choice either.
    if (given == null || (typeof given === "string" && !given.trim())) return;
    const refuse = (reason: string): number => problems.push(problemOf({ key, keys, given }, reason));
    if (!node) return refuse("The theme has no such token.");
    if (node.children && hasTokens(given, node.isLiteral))
      return Object.keys(given).forEach((name) =>
        read(key, [...keys, name], node.children!.get(name), given[name]),
      );
    const { token } = node;
    if (!token) return refuse("It must be an object, since this is a group of tokens.");

    // A whole theme repeats what it doesn't change.
    const own = (model.modes.get(key)?.get(token) ?? model.defaults.get(token)!).value;
    if (given === own && !token.variable) return;
    const verdict = checkValue(house, node, isGroupWithBase(given) ? given.base : given);
    if (verdict.reason === undefined) changes.push({ key, keys, value: verdict.value, token, given });
    else if (given !== own) refuse(verdict.reason);
  }

  read(AS_GIVEN, [], model.root, tokens);
  if (modes != null && !isGroup(modes))
    problems.push({ path: "", value: modes, reason: "The modes must be an object." });
  for (const [name, given] of Object.entries(isGroup(modes) ? modes : {})) {
    const key = spellKey(settings, name);
    if (key !== undefined) read(key, [], model.root, given);
    else if (given != null)
      problems.push({ path: "", value: given, reason: `The theme has no mode ${quote(name)}.` });
  }
  return { changes, problems };
}
