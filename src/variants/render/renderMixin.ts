import { runThemeOnly, type Piece, type Props } from "../../theme/styles/pieces";
import { piecesFor, type Definition } from "../definition/compileDefinition";
import { chooseCombinations } from "./choose";
import { responsiveStyles } from "./responsiveStyles";
import { styleCache } from "./styleCache";

/**
 * The render path. Props choose a combination, and the cache gives its styles. Only on a miss are
 * the chosen entries joined and their tokens read.
 */
export function renderMixin(definition: Definition): (props: Props) => string | Piece[] {
  const cachedStyles = styleCache((combinations) => {
    if (combinations.length > 1) return (props) => responsiveStyles(definition, combinations, props);
    const pieces = [...definition.base, ...piecesFor(definition, combinations[0]!)];
    return (props) => runThemeOnly(pieces, props);
  });
  return (props) => cachedStyles(chooseCombinations(definition, props), props);
}
