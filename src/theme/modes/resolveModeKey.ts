import type { Resolver } from "../model/createResolver";
import { resolveToken, type Resolved } from "../model/resolveToken";
import type { ThemeToken, TokenModel } from "../model/tokenModel";
import { appliedKeys, type ModeSettings, type ModeKey } from "./settings";

/** The tokens where a key's modes are in force. What it sets has its own value, even if a stronger key applies there too. */
export function resolveModeKey(
  model: TokenModel,
  settings: ModeSettings,
  resolver: Resolver,
  { key, modes }: ModeKey,
  wanted?: Iterable<ThemeToken>,
): ReturnType<Resolver["apply"]> {
  const keys = appliedKeys(settings, modes);
  const resolution = resolver.apply(keys, wanted);
  if (keys.at(-1) === key) return resolution;

  function own(token: ThemeToken): Resolved {
    const assignment = model.modes.get(key)!.get(token);
    return assignment ? resolveToken(token, assignment, resolution) : resolution(token);
  }
  return Object.assign(own, { changed: resolution.changed });
}
