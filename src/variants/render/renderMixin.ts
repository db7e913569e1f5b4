import { runThemeOnly, type Piece, type Props } from "../../theme/styles/pieces";
import { toInterpolation } from "../../theme/styles/toInterpolation";
import { piecesFor, type Definition } from "../definition/compileDefinition";
import { chooseCombinations } from "./choose";
import { isRanged, rangedStyles, runAll, type RangedStyles } from "./rangedStyles";
import { responsiveStyles } from "./responsiveStyles";
import { styleCache } from "./styleCache";

export type RenderedStyles = string | Piece[] | RangedStyles;

/** How many mixins are running their entries' functions. One that renders meanwhile is inside such an entry. */
let outerMixins = 0;

/** Runs the functions that no cache can stand in for, and writes the media queries unless an outer mixin will. */
function finish(cached: Piece[], props: Props): RenderedStyles {
  let pieces: Piece[];
  outerMixins++;
  try {
    pieces = runAll(cached, props);
  } finally {
    outerMixins--;
  }
  const ranged = pieces.find(isRanged);
  if (!ranged) return toInterpolation(pieces);
  const styles = pieces.length > 1 ? rangedStyles(pieces, []) : ranged;
  return outerMixins ? styles : styles();
}

/**
 * The render path. Props choose a combination, and the cache gives its styles. Only on a miss are
 * the chosen entries joined and their tokens read.
 */
export function renderMixin(definition: Definition): (props: Props) => RenderedStyles {
  const cachedStyles = styleCache((combinations) => {
    if (combinations.length > 1) return (props) => responsiveStyles(definition, combinations, props);
    const pieces = [...definition.base, ...piecesFor(definition, combinations[0]!)];
    return (props) => runThemeOnly(pieces, props);
  });
  return (props) => {
    const styles = cachedStyles(chooseCombinations(definition, props), props);
    return typeof styles === "string" ? styles : finish(styles, props);
  };
}
