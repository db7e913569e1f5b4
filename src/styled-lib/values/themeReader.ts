import { standsForValue } from "../../data/groups";
import {
  createLookup,
  reportMissing,
  toToken,
  type Lookup,
  type TokenSource,
} from "../../theme/tokens/tokenSource";
import { readPath } from "../../theme/tree/paths";

// Paths are made from prop values, so only this many keep their split keys.
const MAX_REMEMBERED_PATHS = 2000;

/** Reads a path of the context theme, or else of the library's own. A missing one warns. */
export type ThemeReader = (path: string, theme: unknown) => unknown;

export function createThemeReader(source: TokenSource, objects?: boolean): ThemeReader {
  const lookups = new Map<string, Lookup>();

  /** A list, such as a font stack, is joined with commas. */
  function list(path: string, theme: unknown): unknown {
    const node = readPath(theme, path) ?? readPath(source.theme, path);
    const isList =
      Array.isArray(node) && !standsForValue(node as never) && node.every((item) => typeof item !== "object");
    return isList ? toToken(source, path, String(node)) : undefined;
  }

  return (path, theme) => {
    const lookup = lookups.get(path) ?? createLookup(source, path, objects);
    if (lookups.size < MAX_REMEMBERED_PATHS) lookups.set(path, lookup);
    return lookup(theme) ?? list(path, theme) ?? reportMissing(source, path, theme);
  };
}
