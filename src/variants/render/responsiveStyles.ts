import { isFunction, runThemeOnly, type Piece, type Props } from "../../theme/styles/pieces";
import type { Combination } from "../definition/combination";
import { piecesFor, type Definition } from "../definition/compileDefinition";
import { valuesByRange } from "./choose";
import { rangedStyles, runAll, type Span } from "./rangedStyles";

function differsFromPrevious({ pieces }: Span, index: number, spans: Span[]): boolean {
  const previous = spans[index - 1]?.pieces;
  return pieces.length !== previous?.length || pieces.some((piece, place) => piece !== previous[place]);
}

/** The props as they would be given for one range alone. */
function plainProps({ variants, ranges }: Definition, props: Props, index: number): Props {
  const plain = { ...props };
  for (const variant of variants)
    plain[variant.name] = valuesByRange(variant, props[variant.name], ranges!)[index];
  return plain;
}

/** Styles for props that change with the width. Neighbouring ranges with the same styles are one span. */
export function responsiveStyles(definition: Definition, combinations: Combination[], props: Props): Piece[] {
  const base = runThemeOnly(definition.base, props);
  const byRange = combinations.map((combination) => runThemeOnly(piecesFor(definition, combination), props));

  function run(live: Props): Piece[] {
    // A function in the base may call a hook, so it runs once however often its text is repeated.
    const shared = runAll(base, live);
    const spans = definition
      .ranges!.map((range, index) => ({
        ...range,
        pieces: runAll(byRange[index]!, plainProps(definition, live, index)),
      }))
      .filter(differsFromPrevious);
    return spans.length > 1 ? [rangedStyles(shared, spans)] : [...shared, ...spans[0]!.pieces];
  }

  return [base, ...byRange].flat().some(isFunction) ? [run] : run(props);
}
