import { rangeQuery } from "../../theme/css/mediaQueries";
import { piecesFor, type Definition } from "../definition/compileDefinition";
import { isFunction, runAll, runThemeOnly, type Piece, type Props } from "../../theme/styles/pieces";
import { atPosition, type Combination } from "../definition/combination";

/** Neighbouring ranges with the same styles. */
interface Span {
  from: string | undefined;
  combination: Combination;
  pieces: Piece[];
}

// This finds a nested block that may be no more specific than the component: an at-rule, `&`, `*` or `:where`.
const EQUALLY_SPECIFIC_BLOCK = /[@*][^;{}]*\{|:where|&\s*[,{]/;

function isSame(span: Span, { combination, pieces }: Span): boolean {
  return (
    span.combination.every((position, index) => position === combination[index]) ||
    (span.pieces.length === pieces.length &&
      pieces.every((piece, index) => piece === span.pieces[index] && !isFunction(piece)))
  );
}

/** Lets a span's functions see its plain values in place of the objects. */
function withPlainValues({ variants }: Definition, span: Span): Span {
  const values = Object.fromEntries(
    variants.map(({ name, values }, index) => [name, atPosition(values, span.combination[index]!)]),
  );
  const run = (props: Props): Piece[] => runAll(span.pieces, { ...props, ...values });
  return span.pieces.some(isFunction) ? { ...span, pieces: [run] } : span;
}

/**
 * styled-components moves nested blocks behind all plain declarations. So with plain props, a media
 * query in the base beats the variants. It still does only if the base is repeated in each range.
 */
function assemble(base: Piece[], spans: Span[]): Piece[] {
  if (spans.length === 1) return [...base, ...spans[0]!.pieces];
  const repeatsBase = base.some((piece) => typeof piece === "string" && EQUALLY_SPECIFIC_BLOCK.test(piece));
  const blocks = spans.flatMap(({ from, pieces }, index) => {
    const inner = repeatsBase ? [...base, ...pieces] : pieces;
    return inner.length ? [`${rangeQuery(from, spans[index + 1]?.from)}{`, ...inner, "}"] : [];
  });
  return repeatsBase ? blocks : [...base, ...blocks];
}

/** Styles for props that change with the width. Ranges don't overlap, so nothing leaks between them. */
export function responsiveStyles(definition: Definition, combinations: Combination[], props: Props): Piece[] {
  const spans = combinations
    .map((combination, index) => ({
      from: definition.ranges![index]!.from,
      combination,
      pieces: runThemeOnly(piecesFor(definition, combination), props),
    }))
    .filter((span, index, all) => !index || !isSame(all[index - 1]!, span))
    .map((span) => withPlainValues(definition, span));

  // A function in the base may call a hook, so it runs once however often its text is repeated.
  const base = runThemeOnly(definition.base, props);
  return base.some(isFunction)
    ? [(live: Props): Piece[] => assemble(runAll(base, live), spans)]
    : runThemeOnly(assemble(base, spans), props);
}
