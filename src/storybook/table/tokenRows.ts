import { didYouMean } from "../../messages/didYouMean";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { normalizeStyles } from "../../styles/normalizeStyles";
import { modeCases, type ModeCase } from "../../theme/defined/modeCases";
import { tokenPaths } from "../../theme/tree/paths";

const HELPER_NAME = "TokenTable";

export interface TokenRow {
  path: string;
  cases: { mode: string; value: string }[];
}

function textAt(path: string, { valueAt }: ModeCase): string {
  const token = normalizeStyles(valueAt(path));
  return Object(token) === token ? "(code)" : String(token);
}

/** Each token of a theme, or of one group, with its values as text. */
export function tokenRows(theme: object, group: string | undefined): TokenRow[] {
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
    cases: casesFor([path], (each) => textAt(path, each)).map((each) => ({
      mode: each.mode,
      value: textAt(path, each),
    })),
  }));
}
