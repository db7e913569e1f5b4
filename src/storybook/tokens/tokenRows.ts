import { adviceFor, replacementOf, type Deprecations } from "../../data/deprecations";
import { didYouMean } from "../../messages/didYouMean";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import type { ContrastPair } from "../../testing/contrastReport";
import { checkedFormOf } from "../../theme/defined/checkTheme";
import { overrideFormOf } from "../../theme/defined/overrideForm";
import { findKeys, tokenPaths } from "../../theme/tree/paths";
import { helperCall } from "./helperCall";
import { modeSpace } from "./modeSpace";
import { tokenPairings, type Pairing } from "./tokenPairings";
import { tokenValues, type TokenValues } from "./tokenValues";

const HELPER_NAME = "TokenTable";

export interface TokenRow {
  path: string;
  call: string;
  variable: string | undefined;
  description: string | undefined;
  /** What to do about it, where it is deprecated. */
  deprecation: string | undefined;
  pairings: Pairing[];
  /** These are worked out on first use, since the first page needs few of a large theme's. */
  values: () => TokenValues;
}

export interface TokenList {
  rows: TokenRow[];
  /** It is empty for a theme with no modes. */
  modeNames: string[];
}

interface RowOptions {
  group: string | undefined;
  deprecated: Deprecations | undefined;
  descriptions: Readonly<Record<string, string>>;
  pairs: readonly ContrastPair[] | undefined;
}

const describe = (replacement: string | true | undefined): string | undefined =>
  replacement && `Deprecated. ${adviceFor(replacement, String)}`;

function pathsIn(tokens: unknown, group: string | undefined): string[] {
  const all = [...tokenPaths(tokens)];
  const paths = group ? all.filter((path) => `${path}.`.startsWith(`${group}.`)) : all;
  if (group && !paths.length)
    fail(
      HELPER_NAME,
      `the theme has no group ${quote(group)}.${didYouMean(group, Object.keys(tokens as object))}`,
    );
  return paths;
}

/** All that is known of each token of a theme, or of one group. */
export function tokenRows(
  theme: object,
  { group, deprecated, descriptions, pairs = [] }: RowOptions,
): TokenList {
  const override = overrideFormOf(theme);
  const house = override?.house ?? checkedFormOf(theme);
  const { model, settings } = override?.merged() ?? house ?? {};
  const deprecations = { ...house?.options.deprecated, ...deprecated };
  const space = modeSpace(HELPER_NAME, theme, settings);
  const pairings = tokenPairings(space, pairs);

  const rows = pathsIn(space.tokens, group).map((path): TokenRow => {
    const keys = findKeys(space.tokens, path) ?? path.split(".");
    let values: TokenValues | undefined;
    return {
      path,
      call: helperCall(keys),
      variable: model?.tokenAt(path)?.variable,
      description: Object.hasOwn(descriptions, path) ? descriptions[path] : undefined,
      deprecation: describe(replacementOf(deprecations, keys)),
      pairings: pairings.get(path) ?? [],
      values: () => (values ??= tokenValues(space, model, path)),
    };
  });
  return { rows, modeNames: space.axes.flat() };
}
