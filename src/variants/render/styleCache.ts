import type { Piece, Props } from "../../theme/styles/pieces";
import { toInterpolation } from "../../theme/styles/toInterpolation";
import type { Choice } from "./choose";

export const MAX_COMBINATIONS = 2000;

// Where each render brings a new theme object, remembering them all costs more than the CSS does.
// After this many misses in a row, the cache keeps only a sample of the themes, until one comes back.
const MISSES_BEFORE_SAMPLING = 64;
const SAMPLING_INTERVAL = 16;

type Styles = string | Piece[];

/** Reads the tokens of some chosen entries from the theme in the props. */
type ApplyTheme = (props: Props) => Piece[];

/** A tree with a level for each variant that has a value, so that plain props build no key and hash no text. */
interface Node {
  branches?: Map<number | string, Node>;
  applyTheme?: ApplyTheme;
  byTheme?: WeakMap<object, Styles>;
}

function nodeFor(root: Node, choices: Choice[]): Node {
  let node = root;
  for (let index = 0; index < choices.length; index++) {
    const choice = choices[index];
    if (!choice) continue;
    const key = typeof choice === "number" ? choice * choices.length + index : `${index} ${choice.join()}`;
    const branches = (node.branches ??= new Map());
    node = branches.get(key) ?? branches.set(key, {}).get(key);
  }
  return node;
}

/**
 * Remembers the styles of each combination and theme. Where they are one string, styled-components
 * gets the very same string on each render, and has nothing to flatten or hash.
 */
export function styleCache(
  prepare: (choices: Choice[]) => ApplyTheme,
): (choices: Choice[], props: Props) => Styles {
  let root: Node = {};
  let size = 0;
  let misses = 0;

  return (choices, props) => {
    const node = nodeFor(root, choices);
    if (!node.byTheme) {
      node.applyTheme = prepare(choices);
      node.byTheme = new WeakMap();
      misses = 0;
      if (++size >= MAX_COMBINATIONS) [root, size] = [{}, 0];
    }
    // A Server Component has no theme, so another object stands in as the key.
    const theme = (typeof props.theme === "object" && props.theme) || node;
    let styles = node.byTheme.get(theme);
    misses = styles === undefined ? misses + 1 : 0;
    if (styles === undefined) {
      styles = toInterpolation(node.applyTheme!(props));
      if (misses < MISSES_BEFORE_SAMPLING || misses % SAMPLING_INTERVAL === 0)
        node.byTheme.set(theme, styles);
    }
    return styles;
  };
}
