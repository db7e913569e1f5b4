import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { isGroup } from "../../data/groups";
import { entangledTokens } from "./aliasGraph";
import { combinationsSetting } from "./combinations";
import { createResolver, type Resolver } from "./createResolver";
import { createSettings } from "./createSettings";
import { createTokenModel } from "./createTokenModel";
import { delicatePart } from "./delicatePart";
import { resolveOverride } from "./resolveOverride";
import type { Resolution } from "./resolveToken";
import { appliedKeys, type ModeSettings } from "./settings";
import type { ThemeOptions } from "./themeTypes";
import type { TokenModel } from "./tokenModel";
import { findTwinNeeds, type TwinNeeds } from "./unitTwins";

/** Where a defined theme keeps its checked form, for the tools that report on it. */
export const CHECKED = /* @__PURE__ */ Symbol.for("styled-foundry.checkedTheme");

export interface CheckedTheme {
  settings: ModeSettings;
  model: TokenModel;
  resolver: Resolver;
  /** The tokens where no mode is named. */
  defaults: Resolution;
  twinNeeds: TwinNeeds;
}

/** All that `defineTheme` does at load. It takes time in line with what is defined, and throws for a wrong definition. */
export function checkTheme(
  tokens: object,
  { modes = {}, ...options }: ThemeOptions & { modes?: object | undefined },
): CheckedTheme {
  if (!isGroup(tokens)) fail("defineTheme", `the tokens must be an object, not ${quote(tokens)}.`);
  for (const [name, given] of Object.entries({
    modes,
    media: options.media,
    colorScheme: options.colorScheme,
  }))
    if (given === null) fail("defineTheme", `${name} must be an object, not null.`);
  const settings = createSettings(options, Object.keys(modes));
  const model = createTokenModel(tokens, modes, { ...options, prefix: settings.prefix });
  const resolver = createResolver(model);
  const entangled = [...entangledTokens(resolver)];
  const part = delicatePart(model, resolver, entangled);
  const partResolver = createResolver(part);
  const resolutions = settings.overrides.map((override) =>
    resolveOverride(part, settings, partResolver, override),
  );

  // Modes that are each right alone can close a circle together. Only the few tokens that could are tried in every combination.
  for (const names of combinationsSetting("defineTheme", settings, part, entangled))
    partResolver.apply(appliedKeys(settings, names));

  const defaults = resolver.apply(appliedKeys(settings, []));
  return {
    settings,
    model,
    resolver,
    defaults,
    twinNeeds: findTwinNeeds(part, partResolver, defaults, resolutions),
  };
}
