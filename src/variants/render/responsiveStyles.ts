import { isGroup } from "../../data/groups";
import { runThemeOnly } from "../../styles/flatten";
import { isFunction, type Piece, type Props } from "../../styles/pieces";
import { valuesByRange, widthFollowedBy, type Choice } from "../choose/choose";
import { piecesFor, type Definition } from "../definition/compileDefinition";
import { rangedStyles, runAll } from "./rangedStyles";

/** A range of the viewport and one of the container, each by its index. */
type RangePair = number[];

/** The props as they would be given in one pair of ranges alone. */
function plainProps({ variants, ranges }: Definition, props: Props, pair: RangePair): Props {
  const plain = { ...props };
  for (const variant of variants) {
    const given = props[variant.name];
    if (isGroup(given))
      plain[variant.name] = valuesByRange(variant, given, ranges!)[pair[widthFollowedBy(given)]!];
  }
  return plain;
}

/** Styles for props that change with a width. Each pair of ranges gets its whole combination, compounds included. */
export function responsiveStyles(
  definition: Definition,
  base: Piece[],
  choices: Choice[],
  props: Props,
): Piece[] {
  const [viewports, containers] = definition.ranges!.map((ranges, width) =>
    choices.some((choice) => (choice as number[])[0] === width) ? ranges : ranges.slice(0, 1),
  );
  const spans = viewports!.flatMap((viewport, row) =>
    containers!.map((container, column) => {
      const pair = [row, column];
      const combination = choices.map((choice) =>
        typeof choice === "number" ? choice : choice[pair[choice[0]]! + 1]!,
      );
      return {
        pair,
        starts: [viewport, container],
        pieces: runThemeOnly(piecesFor(definition, combination), props),
      };
    }),
  );
  if (![base, ...spans.map((span) => span.pieces)].flat().some(isFunction))
    return [rangedStyles(base, spans)];

  // A function in the base may call a hook, so it runs once however often its text is repeated.
  return [
    (live: Props) =>
      rangedStyles(
        runAll(base, live),
        spans.map((span) => ({
          ...span,
          pieces: runAll(span.pieces, plainProps(definition, live, span.pair)),
        })),
      ),
  ];
}
