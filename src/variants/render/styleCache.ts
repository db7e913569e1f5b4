import type { Piece, Props } from "../../styles/pieces";
import { toInterpolation } from "../../styles/toInterpolation";
import type { Choice } from "../choose/choose";
import { keyOf, MAX_COMBINATIONS } from "../choose/combinationKey";
import type { Variant } from "../definition/indexVariant";

// Where each render brings a new theme object, remembering them all costs more than the CSS does.
// After this many new themes in a row, the cache keeps only a sample of them, until one comes back.
const MISSES_BEFORE_SAMPLING = 64;
const SAMPLING_INTERVAL = 16;

type Styles = string | Piece[];

/**
 * Remembers the styles of each theme and combination. Where they are one string, styled-components
 * gets the very same string on each render, and has nothing to flatten or hash.
 */
export function styleCache(
  variants: Variant[],
  compute: (choices: Choice[], props: Props) => Piece[],
): (choices: Choice[], props: Props) => Styles {
  const byTheme = new WeakMap<object, Map<number | string, Styles>>();
  let misses = 0;

  return (choices, props) => {
    // A Server Component has no theme, so another object stands in as the key.
    const theme = (typeof props.theme === "object" && props.theme) || byTheme;
    let known = byTheme.get(theme);
    misses = known ? 0 : misses + 1;
    if (!known && (misses < MISSES_BEFORE_SAMPLING || misses % SAMPLING_INTERVAL === 0))
      byTheme.set(theme, (known = new Map()));

    const key = keyOf(variants, choices);
    let styles = known?.get(key);
    if (styles === undefined) {
      if (known?.size === MAX_COMBINATIONS) known.clear();
      styles = toInterpolation(compute(choices, props));
      known?.set(key, styles);
    }
    return styles;
  };
}
