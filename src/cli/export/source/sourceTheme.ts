import { replacementOf } from "../../../data/deprecations";
import type { TokenNotes } from "../../../extract/load/tokenNotes";
import { isScalar } from "../../../files/json";
import type { Report } from "../../../files/problems";
import { checkedFormOf, type CheckedTheme } from "../../../theme/defined/checkTheme";
import type { IndexNode, ThemeToken } from "../../../theme/model/tokenModel";
import type { DefinedTheme } from "../../../theme/modes/themeTypes";
import type { Output } from "../../finish/finish";

/** What a format knows of a token beside its values. */
export interface TokenFacts {
  keys: string[];
  node: IndexNode;
  description: string | undefined;
  /** The token that replaces it, or else a comment's reason, or `true`. It is absent where the token isn't deprecated. */
  deprecated: ThemeToken | string | true | undefined;
}

/** A defined theme, as each format reads it. */
export interface SourceTheme extends CheckedTheme {
  defined: DefinedTheme;
  /** In the order of the tree. */
  tokens: Map<ThemeToken, TokenFacts>;
  notes: TokenNotes;
}

export interface Format {
  /** `modes` is what `--mode` names. */
  write: (theme: SourceTheme, report: Report, modes: string) => Output;
  /** Whether some text is what this format writes, so that it may be replaced. */
  isGenerated: (text: string, theme: SourceTheme) => boolean;
}

export function sourceTheme(defined: object, notes: TokenNotes): SourceTheme {
  const checked = checkedFormOf(defined)!;
  const tokens = new Map<ThemeToken, TokenFacts>();
  function visit(node: IndexNode, keys: string[]): void {
    if (node.children) return node.children.forEach((child, key) => visit(child, [...keys, key]));
    const { path } = node.token!;
    const description = notes.get(path)?.description;
    // A group's comment covers its tokens.
    const deprecated = keys
      .map((_, index) => notes.get(keys.slice(0, index + 1).join("."))?.deprecated)
      .findLast(Boolean);
    const replacement = replacementOf(checked.options.deprecated, keys);
    const replacing = typeof replacement === "string" ? checked.model.tokenAt(replacement) : undefined;
    tokens.set(node.token!, { keys, node, description, deprecated: replacing ?? deprecated ?? replacement });
  }
  visit(checked.model.root, []);
  return { ...checked, defined: defined as DefinedTheme, tokens, notes };
}

/** The tokens that data can hold. It warns of the others: code, what is `literal`, and what has no value. */
export function plainTokens(
  { tokens, model }: SourceTheme,
  { warnings }: Report,
  keepsLiteral = false,
): ThemeToken[] {
  return [...tokens].flatMap(([token, { node }]) => {
    const values = [model.defaults, ...model.modes.values()].flatMap((each) => each.get(token) ?? []);
    if (values.every(({ value }) => isScalar(value)) && (keepsLiteral || !node.isLiteral)) return token;
    warnings.add("what is no CSS value is left out", token);
    return [];
  });
}
