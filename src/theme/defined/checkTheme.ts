import { isGroup } from "../../data/groups";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { entangledTokens } from "../model/aliasGraph";
import { createResolver, type Resolver } from "../model/createResolver";
import { createTokenModel } from "../model/createTokenModel";
import { delicatePart } from "../model/delicatePart";
import type { Resolution } from "../model/resolveToken";
import type { ThemeToken, TokenModel } from "../model/tokenModel";
import { findTwinNeeds, type TwinNeeds } from "../model/unitTwins";
import { combinationsSetting } from "../modes/combinations";
import { createSettings } from "../modes/createSettings";
import { resolveModeKey } from "../modes/resolveModeKey";
import { appliedKeys, type ModeSettings } from "../modes/settings";
import type { ThemeOptions } from "../modes/themeTypes";
import { createValuesWith, type ValuesWith } from "./createRaw";

/** Where a defined theme keeps its checked form, for the tools that report on it. */
export const CHECKED = /* @__PURE__ */ Symbol.for("styled-foundry.checkedTheme");

export interface CheckedTheme {
  settings: ModeSettings;
  model: TokenModel;
  resolver: Resolver;
  /** The tokens where no mode is named. */
  defaults: Resolution;
  /** The tokens that lie on a circle of aliases, if all the modes are taken together. */
  entangled: Set<ThemeToken>;
  twinNeeds: TwinNeeds;
  valuesWith: ValuesWith;
  /** The options as they were given, for tools. */
  options: ThemeOptions;
}

/** The checked form of a `defineTheme` result, or `undefined` for any other theme. */
export function checkedFormOf(theme: unknown): CheckedTheme | undefined {
  return (theme as { [CHECKED]?: CheckedTheme } | undefined)?.[CHECKED];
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
  const { literal = [] } = options;
  if (!Array.isArray(literal) || literal.some((path) => typeof path !== "string"))
    fail("defineTheme", `literal must be a list of paths, such as ["button.extend"], not ${quote(literal)}.`);
  const settings = createSettings(options, Object.keys(modes));
  const model = createTokenModel(tokens, modes, { ...options, prefix: settings.prefix });
  const resolver = createResolver(model);
  const entangled = entangledTokens(resolver);
  const part = delicatePart(model, resolver, entangled);
  const partResolver = createResolver(part);
  const resolutions = settings.modeKeys.map((modeKey) =>
    resolveModeKey(part, settings, partResolver, modeKey),
  );

  // Modes that are each right alone can close a circle together. Only the few tokens that could are tried in every combination.
  for (const names of combinationsSetting("defineTheme", settings, part, [...entangled]))
    partResolver.apply(appliedKeys(settings, names));

  const defaults = resolver.apply(appliedKeys(settings, []));
  return {
    settings,
    model,
    resolver,
    options,
    defaults,
    entangled,
    twinNeeds: findTwinNeeds(part, partResolver, defaults, resolutions),
    valuesWith: createValuesWith(model, resolver),
  };
}
