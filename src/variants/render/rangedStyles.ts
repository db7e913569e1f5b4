import { rangeQuery } from "../../theme/css/mediaQueries";
import { flatten, type Piece, type Props } from "../../theme/styles/pieces";
import { toInterpolation } from "../../theme/styles/toInterpolation";
import type { Range } from "../definition/ranges";

/** The styles from the start of a range up to the next span. */
export interface Span extends Range {
  pieces: Piece[];
}

/**
 * Styles that change with the width, and aren't yet media queries. styled-components moves a media query
 * behind every plain declaration, so only the outermost mixin can write them in the right order.
 * Called, or used as text, they are written on their own.
 */
export interface RangedStyles {
  (): string | Piece[];
  base: Piece[];
  spans: Span[];
}

// This finds a nested block that may be no more specific than the component: an at-rule, `&`, `*` or `:where`.
const EQUALLY_SPECIFIC_BLOCK = /[@*][^;{}]*\{|:where|&\s*[,{]/;

export function isRanged(piece: Piece): piece is RangedStyles {
  return !!(piece as RangedStyles).spans;
}

/** Runs every function of the props, and leaves ranged styles as they are. */
export function runAll(pieces: Piece[], props: Props): Piece[] {
  return flatten(pieces, props, (piece) => !isRanged(piece));
}

function spansIn(pieces: Piece[]): Span[] {
  return pieces
    .filter(isRanged)
    .flatMap(({ base, spans }) => [...spans, ...spansIn([...base, ...spans.flatMap((span) => span.pieces)])]);
}

/** What plain props would give at a width. */
function piecesAt(pixels: number, base: Piece[], spans: Span[]): Piece[] {
  const span = spans.filter((each) => each.pixels <= pixels).pop();
  return [...base, ...(span?.pieces ?? [])].flatMap((piece) =>
    isRanged(piece) ? piecesAt(pixels, piece.base, piece.spans) : piece,
  );
}

/**
 * One media query per range. They don't overlap, so nothing leaks between them. With plain props, a
 * nested block in the base beats the variants. It still does only if the base is repeated in each range.
 */
function toQueries(styles: RangedStyles): Piece[] {
  const { base, spans } = styles;
  const starts = spansIn([styles])
    .sort((a, b) => a.pixels - b.pixels)
    .filter(({ pixels }, index, all) => pixels !== all[index - 1]?.pixels);
  const repeatsBase = base.some((piece) =>
    typeof piece === "string" ? EQUALLY_SPECIFIC_BLOCK.test(piece) : isRanged(piece),
  );
  const blocks = starts.flatMap(({ from, pixels }, index) => {
    const inner = piecesAt(pixels, repeatsBase ? base : [], spans);
    return inner.length ? [`${rangeQuery(from, starts[index + 1]?.from)}{`, ...inner, "}"] : [];
  });
  return repeatsBase ? blocks : [...base, ...blocks];
}

/** A base and the spans after it, all of whose functions have run. Either may hold other ranged styles. */
export function rangedStyles(base: Piece[], spans: Span[]): RangedStyles {
  let written: string | Piece[] | undefined;
  const write = (): string | Piece[] => (written ??= toInterpolation(toQueries(styles)));
  const styles: RangedStyles = Object.assign(write, { base, spans, toString: write });
  return styles;
}
