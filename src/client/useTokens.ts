import { useContext, useMemo } from "react";
import { noteTokensInForce } from "../theme/modes/tokensInForce";
import type { AxisLists, DefinedTheme, TokensAsGiven, TokenValues } from "../theme/modes/themeTypes";
import type { ThemeOverride } from "../theme/defined/overrideTypes";
import { nestedKeys } from "./modes/nestModes";
import { ScopeListContext } from "./modes/ScopeContext";
import { useOverridden } from "./modes/useOverridden";
import { useMode } from "./useMode";

/** A theme that has one mode has only the values that it was given. */
type TokensInForce<Tokens, Mode, Values, Each = Mode> = Each extends unknown
  ? [Mode, string extends Mode ? false : true] extends [Each, true]
    ? TokensAsGiven<Tokens>
    : Values
  : never;

/**
 * Gives a theme's plain values in the modes that are in force: the choice, the system's setting, and the `ModeScope`s
 * around the component. They include any override that applies there. Give them to a `ThemeProvider`, a chart or a canvas. It is the same object until the modes change.
 * A server and a page that is hydrating know only the scopes.
 *
 * @example
 * ```tsx
 * import type { ReactNode } from "react";
 * import { ThemeProvider } from "styled-components";
 * import { useTokens } from "styled-foundry/client";
 * import { appTheme } from "./appTheme";
 *
 * // In dark, a template's `theme.color.ink` is "#eee".
 * export function Tokens({ children }: { children: ReactNode }) {
 *   return <ThemeProvider theme={useTokens(appTheme)}>{children}</ThemeProvider>;
 * }
 * ```
 *
 * @see The manual: docs/modes.md#plain-values
 */
export function useTokens<Tokens, Mode extends string, Axes extends AxisLists>(
  theme: ThemeOverride<Tokens, Mode, Axes>,
): TokenValues<Tokens>;
export function useTokens<Tokens, Mode extends string, Axes extends AxisLists, Values>(
  theme: DefinedTheme<Tokens, Mode, Axes, Values>,
): TokensInForce<Tokens, Mode, Values>;
export function useTokens(theme: Pick<DefinedTheme, "modeNames">): unknown {
  const { settings, valuesWith } = useOverridden(theme);
  const scopes = useContext(ScopeListContext).filter(({ attribute }) => attribute === settings.attribute);
  const lists = [useMode(theme).resolvedMode, ...scopes.map(({ modes }) => modes)];
  const keys = nestedKeys(settings, lists).join();
  const tokens = useMemo(() => valuesWith(keys ? keys.split(",") : []), [valuesWith, keys]);
  if (process.env.NODE_ENV !== "production") noteTokensInForce(tokens as object);
  return tokens;
}
