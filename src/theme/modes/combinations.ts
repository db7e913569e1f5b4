import { fail } from "../../messages/fail";
import type { ThemeToken, TokenModel } from "../model/tokenModel";
import type { ModeSettings } from "./settings";

const MAX_COMBINATIONS = 10_000;

/**
 * Every combination of the modes that set some tokens, and of any other modes given. Each is a list
 * of names in the order of the axes, with no defaults among them. The first is the empty one.
 */
export function combinationsSetting(
  helperName: string,
  { axes, modeKeys }: ModeSettings,
  model: TokenModel,
  tokens: ThemeToken[],
  otherModes: string[] = [],
): string[][] {
  const setters = modeKeys.filter(({ key }) => tokens.some((token) => model.modes.get(key)!.has(token)));
  const named = new Set([...setters.flatMap(({ modes }) => modes), ...otherModes]);
  return axes.reduce<string[][]>(
    (combinations, { modes: [first, ...others] }) => {
      // Where a key names the default, any other mode makes a difference by being in force instead.
      const modes = others.filter((mode) => named.has(first) || named.has(mode));
      if (combinations.length * (modes.length + 1) > MAX_COMBINATIONS)
        fail(
          helperName,
          `${tokens[0]!.path} and its aliases vary over more than ${MAX_COMBINATIONS} combinations of modes.`,
        );
      return [...combinations, ...modes.flatMap((mode) => combinations.map((names) => [...names, mode]))];
    },
    [[]],
  );
}
