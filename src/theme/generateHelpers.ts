import { isGroup, type Group } from "../data/groups";
import { checkOptions } from "../messages/checkOptions";
import { toText } from "../messages/quote";
import { watchMisuse } from "../mistakes/misuse";
import { withDefinition } from "../styles/propStyles";
import { breakpointHelpers } from "./tokens/breakpoints";
import { checkGroups } from "./tokens/checkGroups";
import { noteDeprecations } from "./tokens/deprecatedTokens";
import { noteHelperFacts } from "./tokens/helperFacts";
import type { Helpers, HelpersOptions } from "./tokens/helperTypes";
import { readToken } from "./tokens/readToken";
import { spacingToken } from "./tokens/spacing";
import type { Token } from "./tokens/tokenTypes";
import { findKeys } from "./tree/paths";
import { withoutContract } from "./tree/themeContract";

const HELPER_NAME = "generateHelpers";

/**
 * Makes one typed token helper for each top-level key of a theme. A token helper reads the theme of the
 * nearest `ThemeProvider`, and falls back to the theme that you give here.
 *
 * @example
 * ```tsx
 * import { generateHelpers, styled } from "styled-foundry";
 *
 * const { color, spacing } = generateHelpers({ color: { ink: "#111" }, spacing: { 1: 4 } });
 *
 * const Text = styled.p`
 *   color: ${color("ink")};
 *   padding: ${spacing(1, 0)};
 * `;
 *
 * export default () => <Text />; // color: #111; padding: 4px 0;
 * ```
 *
 * @see The manual: docs/tokens.md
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
  if (process.env.NODE_ENV !== "production")
    checkOptions(HELPER_NAME, options, [
      "spacingName",
      "breakpointsName",
      "objectKeys",
      "onMissing",
      "deprecated",
    ]);
  const { spacingName = "spacing", breakpointsName = "breakpoints", objectKeys = [], onMissing } = options;
  if (process.env.NODE_ENV !== "production") checkGroups(HELPER_NAME, theme, objectKeys);
  const names = Object.keys(withoutContract(theme) as Group);
  const source = { helperName: HELPER_NAME, theme, onMissing };
  if (process.env.NODE_ENV !== "production")
    noteDeprecations(HELPER_NAME, withoutContract(theme), options.deprecated, source);
  const tokens = new Map<string, Token<unknown>>();
  const shared: Group = {};

  function value(path: string): Token<unknown> {
    const known = tokens.get(path);
    if (known) return known;
    const keys = findKeys(theme, path);
    const token = readToken(source, path, objectKeys.includes((keys ?? path.split("."))[0]!));
    // A prop can ask for any path, so only those that the theme has are remembered.
    if (keys) tokens.set(path, token);
    return token;
  }

  function valueFromProp(prop: string, group: string, fallback?: unknown): object {
    const helper = (props: Group): unknown => value(`${group}.${toText(props[prop] ?? fallback)}`)(props);
    if (process.env.NODE_ENV !== "production") {
      watchMisuse(helper, "the result of valueFromProp", "styles");
      const hasObjects = objectKeys.includes(findKeys(theme, group)?.[0] ?? group);
      withDefinition(helper, { kind: "valueFromProp", prop, theme, group, fallback, hasObjects, onMissing });
    }
    return helper;
  }

  function helperFor(name: string): object {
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

  const helpers = {
    ...Object.fromEntries(names.map((name) => [name, helperFor(name)])),
    ...shared,
    value,
    valueFromProp,
  };
  if (process.env.NODE_ENV !== "production") {
    for (const [name, helper] of Object.entries(helpers))
      if (helper !== valueFromProp)
        noteHelperFacts(helper, {
          source,
          group: helper === value ? "" : name in shared ? breakpointsName : name,
        });
  }
  return helpers;
}
