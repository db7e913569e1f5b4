import { callScope } from "../../styles/callScope";
import { runThemeOnly } from "../../styles/flatten";
import type { Piece, Props } from "../../styles/pieces";
import { toInterpolation } from "../../styles/toInterpolation";
import { chooseValue } from "../choose/choose";
import { piecesFor, type Definition } from "../definition/compileDefinition";
import { isRanged, rangedStyles, runAll, type RangedStyles } from "./rangedStyles";
import { responsiveStyles } from "./responsiveStyles";
import { styleCache } from "./styleCache";

export type RenderedStyles = string | Piece[] | RangedStyles;

/** A mixin that renders in this scope is inside an entry of another. */
const entries = /* @__PURE__ */ callScope("entries");

/** Runs the functions that no cache can stand in for, and writes the queries unless an outer mixin will. */
function finish(cached: Piece[], props: Props): RenderedStyles {
  const pieces = entries.run(() => runAll(cached, props));
  const ranged = pieces.find(isRanged);
  if (!ranged) return toInterpolation(pieces);
  const styles = pieces.length > 1 ? rangedStyles(pieces, []) : ranged;
  return entries.isActive() ? styles : styles();
}

/**
 * The render path. Props choose a combination, and the cache gives its styles. Only on a miss are
 * the chosen entries joined and their tokens read.
 */
export function renderMixin(
  definition: Definition,
  baseOf: (props: Props) => Piece[] = definition.base,
): (props: Props) => RenderedStyles {
  const { variants, ranges } = definition;
  const cachedStyles = styleCache(variants, (choices, props) =>
    choices.every((choice) => typeof choice === "number")
      ? runThemeOnly([baseOf(props), piecesFor(definition, choices)], props)
      : responsiveStyles(definition, runThemeOnly(baseOf(props), props), choices, props),
  );
  return (props) => {
    const choices = variants.map((variant) => chooseValue(variant, props[variant.name], ranges));
    const styles = cachedStyles(choices, props);
    return typeof styles === "string" ? styles : finish(styles, props);
  };
}
