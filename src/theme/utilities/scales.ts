import { isGroup, member } from "../../data/groups";
import { noteRead } from "../tokens/tokenReads";
import { toToken, type TokenSource } from "../tokens/tokenSource";
import { GROUP_NAMES, type TokenKind } from "../tree/groupNames";
import { readPath } from "../tree/paths";
import { withoutContract } from "../tree/themeContract";
import { DEFAULT_SCALES, GROUP_DEFAULTS } from "./vocabulary";

export interface Parser extends TokenSource {
  groups?: Record<string, string | undefined> | undefined;
  utilities?: Record<string, unknown> | undefined;
}

/** The groups that hold a kind of token: the context theme's, then the parser's own. */
export function scalesFor(parser: Parser, kind: TokenKind, theme: unknown): unknown[] {
  const usual: readonly string[] = GROUP_NAMES[kind];
  const renamed = usual.flatMap((name) => parser.groups?.[name] ?? []);
  const scales = [theme, parser.theme].flatMap((candidate) => {
    const tokens = kind === "breakpoints" ? withoutContract(candidate) : candidate;
    const scale = (renamed.length ? renamed : usual).map((name) => member(tokens, name)).find(isGroup);
    return scale ? [scale] : [];
  });
  if (scales.length) return scales;
  return kind === "radius" ? scalesFor(parser, "spacing", theme) : [member(DEFAULT_SCALES, kind)];
}

/** The token that a word's ending names. */
export function findToken(parser: Parser, kind: TokenKind, ending: string, theme: unknown): unknown {
  if (process.env.NODE_ENV !== "production") noteRead(() => ({ hasOwnTheme: !!parser.theme }));
  for (const scale of scalesFor(parser, kind, theme)) {
    const node = readPath(scale, ending, "-");
    const own = GROUP_DEFAULTS.map((key) => member(node, key)).find((value) => value !== undefined);
    const token = toToken(parser, `${kind}.${ending}`, own ?? node);
    if (token !== undefined && typeof token !== "function") return token;
  }
  return undefined;
}
