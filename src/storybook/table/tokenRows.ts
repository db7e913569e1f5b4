import { adviceFor, replacementOf, type Deprecations } from "../../data/deprecations";
import { didYouMean } from "../../messages/didYouMean";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { normalizeStyles } from "../../styles/normalizeStyles";
import { checkedFormOf } from "../../theme/defined/checkTheme";
import { modeCases, type ModeCase } from "../../theme/defined/modeCases";
import { findKeys, tokenPaths } from "../../theme/tree/paths";

const HELPER_NAME = "TokenTable";

export interface TokenRow {
  path: string;
  /** What to do about it, where it is deprecated. */
  deprecation: string | undefined;
  cases: { mode: string; value: string }[];
}

function textAt(path: string, { valueAt }: ModeCase): string {
  const token = normalizeStyles(valueAt(path));
  return Object(token) === token ? "(code)" : String(token);
}

const describe = (replacement: string | true | undefined): string | undefined =>
  replacement && `Deprecated. ${adviceFor(replacement, String)}`;

/** Each token of a theme, or of one group, with its values as text. */
export function tokenRows(
  theme: object,
  group: string | undefined,
  given: Deprecations | undefined,
): TokenRow[] {
  const deprecations = { ...checkedFormOf(theme)?.options.deprecated, ...given };
  const { tokens, casesFor } = modeCases(HELPER_NAME, theme);
  const all = [...tokenPaths(tokens)];
  const paths = group ? all.filter((path) => `${path}.`.startsWith(`${group}.`)) : all;
  if (group && !paths.length)
    fail(
      HELPER_NAME,
      `the theme has no group ${quote(group)}.${didYouMean(group, Object.keys(tokens as object))}`,
    );
  return paths.map((path) => ({
    path,
    deprecation: describe(replacementOf(deprecations, findKeys(tokens, path))),
    cases: casesFor([path], (each) => textAt(path, each)).map((each) => ({
      mode: each.mode,
      value: textAt(path, each),
    })),
  }));
}
