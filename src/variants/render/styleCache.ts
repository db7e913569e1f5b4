import type { Piece, Props } from "../../theme/styles/pieces";
import { toInterpolation } from "../../theme/styles/toInterpolation";
import { nodeFor, type Combination, type CombinationTree } from "../definition/combination";

export const MAX_COMBINATIONS = 2000;

// Where each render brings a new theme object, remembering them all costs more than the CSS does.
// After this many misses in a row, the cache keeps only a sample of the themes, until one comes back.
const MISSES_BEFORE_SAMPLING = 64;
const SAMPLING_INTERVAL = 16;

/** Reads the tokens of some chosen entries from the theme in the props. */
type ApplyTheme = (props: Props) => Piece[];

interface Remembered {
  applyTheme: ApplyTheme;
  byTheme: WeakMap<object, string | Piece[]>;
}

/**
 * Remembers the styles of each combination and theme. Where they are one string, styled-components
 * gets the very same string on each render, and has nothing to flatten or hash.
 */
export function styleCache(
  prepare: (combinations: Combination[]) => ApplyTheme,
): (combinations: Combination[], props: Props) => string | Piece[] {
  let tree: CombinationTree<Remembered> = { branches: [] };
  let size = 0;
  let misses = 0;

  return (combinations, props) => {
    const node = nodeFor(tree, combinations);
    if (!node.value) {
      node.value = { applyTheme: prepare(combinations), byTheme: new WeakMap() };
      misses = 0;
      if (++size >= MAX_COMBINATIONS) [tree, size] = [{ branches: [] }, 0];
    }
    const { applyTheme, byTheme } = node.value;
    // A Server Component has no theme, so another object stands in as the key.
    const theme = (typeof props.theme === "object" && props.theme) || byTheme;
    let styles = byTheme.get(theme);
    misses = styles === undefined ? misses + 1 : 0;
    if (styles === undefined) {
      styles = toInterpolation(applyTheme(props));
      if (misses < MISSES_BEFORE_SAMPLING || misses % SAMPLING_INTERVAL === 0) byTheme.set(theme, styles);
    }
    return styles;
  };
}
