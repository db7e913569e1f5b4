import { fail } from "../messages/fail";
import { oneOf, quote } from "../messages/quote";
import { breakpointHelpers } from "./tokens/breakpoints";
import type { Helpers, HelpersOptions } from "./tokens/helperTypes";
import { findKeys, isGroup, type Group } from "./tree/paths";
import { spacingToken } from "./tokens/spacing";
import { withoutContract } from "./tree/themeContract";
import { readToken, readTokenFromProp } from "./tokens/readToken";
import type { Token } from "./tokens/tokenTypes";

const HELPER_NAME = "generateHelpers";
const RESERVED = ["mediaQuery", "value", "valueFromProp"];

/**
 * Makes one typed helper per group of a theme. Each reads the context theme, and falls back to this one.
 *
 * @example
 * const { color, spacing } = generateHelpers({ color: { ink: "#111" }, spacing: { 1: 4 } });
 * styled.p`color: ${color("ink")}; padding: ${spacing(1, 0)};`;
 * // color: #111; padding: 4px 0;
 */
export function generateHelpers<
  Theme extends object,
  ObjectKey extends keyof Theme = never,
  SpacingName extends string = "spacing",
  BreakpointsName extends string = "breakpoints",
>(
  theme: Theme,
  options?: HelpersOptions<ObjectKey, SpacingName, BreakpointsName>,
): Helpers<Theme, ObjectKey, SpacingName, BreakpointsName>;
export function generateHelpers(theme: object, options: HelpersOptions<string, string, string> = {}): object {
  const { spacingName = "spacing", breakpointsName = "breakpoints", objectKeys = [], onMissing } = options;
  if (!isGroup(theme)) fail(HELPER_NAME, `the theme must be an object, not ${quote(theme)}.`);
  const names = Object.keys(withoutContract(theme) as Group);
  for (const name of objectKeys) {
    if (!names.includes(name)) fail(HELPER_NAME, `objectKeys names no group ${quote(name)}. ${oneOf(names)}`);
  }

  const source = { helperName: HELPER_NAME, theme, onMissing };
  const value = (path: string): Token<unknown> =>
    readToken(source, path, objectKeys.includes(findKeys(theme, path)?.[0] ?? path.split(".")[0]!));
  const shared: Group = {};

  function helperFor(name: string): object {
    if (RESERVED.includes(name))
      fail(HELPER_NAME, `the key ${quote(name)} is the name of a helper. Rename it.`);
    if (isGroup((theme as Group)[name])) {
      if (name === spacingName) return (...keys: unknown[]) => spacingToken(source, name, keys);
      if (name === breakpointsName) {
        const [breakpoints, mediaQuery] = breakpointHelpers(source, name);
        shared.mediaQuery = mediaQuery;
        return breakpoints;
      }
    }
    return (path?: string | number) => value(path === undefined ? name : `${name}.${path}`);
  }

  return {
    ...Object.fromEntries(names.map((name) => [name, helperFor(name)])),
    ...shared,
    value,
    valueFromProp: (prop: string, path: string, fallback?: unknown) =>
      readTokenFromProp(value, prop, path, fallback),
  };
}
