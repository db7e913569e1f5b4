import { at } from "../../files/json";
import type { ThemeRecord, TokenRecord } from "../../record/apiRecord";
import type { Names } from "./Names";
import { constantOf, outcomesOf, unwrap, type Node } from "./syntax";

/** A token that some code names. */
export interface TokenUse {
  theme: ThemeRecord;
  path: string;
  token: TokenRecord;
  /** A helper's argument, or a chain of members. */
  node: Node;
  /** For an argument: its helper's group, and the minus that it starts with. */
  group?: string;
  sign?: string;
  /** Whether the code gets a plain value, from `raw`. */
  isPlain?: boolean;
}

/** A token by its path. Shades stand for their base. */
export function tokenAt({ tokens }: ThemeRecord, path: string): TokenRecord | undefined {
  return (at(tokens, path) ?? at(tokens, `${path}.base`)) as TokenRecord | undefined;
}

/** The tokens that a call of a helper names, or the one that a chain such as `brand.theme.color.ink` does. */
export function tokenUsesAt(names: Names, given: Node): TokenUse[] {
  const node = unwrap(given);
  if (node.type === "CallExpression") {
    const { theme, group = "" } = names.helperAt(node.callee) ?? {};
    if (!theme) return [];
    if (!node.arguments.length)
      return tokenAt(theme, group) ? [{ theme, path: group, token: tokenAt(theme, group)!, node }] : [];
    return node.arguments.flatMap(outcomesOf).flatMap((argument) => {
      const text = constantOf(argument);
      const pathOf = (key: string): string => (group ? `${group}.${key}` : key);
      const sign = text?.startsWith("-") && !tokenAt(theme, pathOf(text)) ? "-" : "";
      const path = text === undefined ? undefined : pathOf(text.slice(sign.length));
      const token = path && tokenAt(theme, path);
      return token ? { theme, path, token, node: argument, group, sign } : [];
    });
  }
  const { theme, keys = [] } = (node.type === "MemberExpression" && names.themeAt(node)) || {};
  const isPlain = keys[0] === "raw" && keys[1] === "()";
  // A theme with no prefix is a plain object, and holds its tokens itself.
  const start = theme?.prefix === undefined ? 0 : isPlain ? 2 : keys[0] === "theme" ? 1 : keys.length;
  const path = keys.slice(start).join(".");
  const token = theme && (at(theme.tokens, path) as TokenRecord | undefined);
  return token ? [{ theme, path, token, node, isPlain }] : [];
}

/** A token's default value, at the end of any plain aliases. */
export function valueOf(theme: ThemeRecord, token: TokenRecord | undefined, steps = 0): string {
  const text = String(token?.value ?? "");
  const alias = /^\{([^{}]+)\}$/.exec(text)?.[1];
  return alias && steps < 100 ? valueOf(theme, tokenAt(theme, alias), steps + 1) : text;
}
