import type { CSSObject, CSSProperties } from "styled-components";
import { safeText } from "../css/safeText";
import { fail } from "../messages/fail";
import { quote } from "../messages/quote";
import type { Entry } from "../styles/entryTypes";
import { groupAt } from "../theme/tokens/groupAt";
import { readToken } from "../theme/tokens/readToken";
import { spacingToken } from "../theme/tokens/spacing";
import type { Token } from "../theme/tokens/tokenTypes";
import { tokenPaths } from "../theme/tree/paths";
import type { GroupsByPath, ScalarsByPath } from "../theme/tree/pathTypes";

const HELPER_NAME = "variantsFrom";

type Property = keyof CSSProperties | `--${string}`;
type Properties = Property | readonly Property[];

type TokensAt<Theme, Path extends keyof GroupsByPath<Theme>> = ScalarsByPath<GroupsByPath<Theme>[Path]>;

/** A path that spells a number is listed both ways. A spread loses a key that has two spellings, so only the number stays. */
type OneSpelling<Key> = Exclude<Key, `${Extract<Key, number>}`> & (string | number);

/** A variant's values, each with the same kind of styles. */
type Values<Key, Styles> = { readonly [Each in OneSpelling<Key>]: Styles } & unknown;

type ToStyles = (value: unknown, key: string | number) => unknown;

function stylesFor(given: unknown): ToStyles {
  if (typeof given === "function") return given as ToStyles;
  const properties = [given].flat();
  if (!properties.length || !properties.every((property) => typeof property === "string"))
    fail(HELPER_NAME, `pass a property, a list of them or a function last, not ${quote(given)}.`);
  return (value) => Object.fromEntries(properties.map((property) => [property, value]));
}

/** A scale may have hundreds of values, of which a page uses few. So each one's styles are made when they are asked for. */
function lazyValues<Key extends string | number>(
  keys: Iterable<Key>,
  stylesOf: (key: Key) => unknown,
): object {
  const values = {};
  for (const key of keys)
    Object.defineProperty(values, key, { enumerable: true, configurable: true, get: () => stylesOf(key) });
  return values;
}

/**
 * Makes a variant's values from a group of tokens, or from a list of CSS keywords.
 *
 * @example
 * ```tsx
 * import { componentVariants, variantsFrom, withVariants } from "styled-foundry";
 *
 * const theme = { spacing: { 1: 4, 2: 8 } };
 * const stack = componentVariants({
 *   gap: variantsFrom(theme, "spacing", "gap"),
 *   direction: variantsFrom(["row", "column"], "flexDirection"),
 * });
 * const Stack = withVariants("div", stack);
 *
 * export default () => <Stack gap={2} direction="row" />; // gap: 8px; flex-direction: row;
 * ```
 *
 * @see The manual: docs/layout.md
 */
export function variantsFrom<
  Theme extends object,
  Path extends keyof GroupsByPath<Theme>,
  Styles extends Entry = CSSObject<object>,
>(
  theme: Theme,
  path: Path,
  styles:
    | Properties
    | ((
        token: Token<TokensAt<Theme, Path>[keyof TokensAt<Theme, Path>]>,
        key: `${keyof TokensAt<Theme, Path> & (string | number)}`,
      ) => Styles),
): Values<keyof TokensAt<Theme, Path>, NoInfer<Styles>>;
export function variantsFrom<const Keyword extends string | number, Styles extends Entry = CSSObject<object>>(
  keywords: readonly Keyword[],
  styles: Properties | ((keyword: NoInfer<Keyword>) => Styles),
): Values<Keyword, NoInfer<Styles>>;
export function variantsFrom(source: object, pathOrStyles: unknown, styles?: unknown): object {
  if (Array.isArray(source)) {
    const toStyles = stylesFor(pathOrStyles);
    for (const keyword of source) {
      if (typeof keyword !== "number" && (typeof keyword !== "string" || safeText(keyword) !== keyword))
        fail(HELPER_NAME, `the keyword ${quote(keyword)} is not one CSS value.`);
    }
    return lazyValues(source as string[], (keyword) => toStyles(keyword, keyword));
  }

  const path = pathOrStyles as string;
  const group = groupAt(HELPER_NAME, source, path);
  const toStyles = stylesFor(styles);
  const tokenSource = { helperName: HELPER_NAME, theme: source };
  // The spacing helper adds `px` to a bare number, in a template too.
  const [root, ...below] = String(path).split(".");
  const tokenAt = (key: string): Token<unknown> =>
    root === "spacing"
      ? spacingToken(tokenSource, root, [[...below, key].join(".")])
      : readToken(tokenSource, `${path}.${key}`);
  return lazyValues(tokenPaths(group), (key) => toStyles(tokenAt(key), key));
}
