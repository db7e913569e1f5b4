import { rangeQuery } from "../../css/mediaQueries";
import { flatten } from "../../styles/flatten";
import type { Piece, Props } from "../../styles/pieces";
import { toInterpolation } from "../../styles/toInterpolation";
import { CONTAINER, CONTAINER_NAME, type Range } from "../definition/ranges";

/** The styles from where a range of the viewport and one of the container start, up to the next span. */
export interface Span {
  starts: Range[];
  pieces: Piece[];
}

/**
 * Styles that change with the width, and aren't yet queries. styled-components moves a query
 * behind every plain declaration, so only the outermost mixin can write them in the right order.
 * Called, or used as text, they are written on their own.
 */
export interface RangedStyles {
  (): string | Piece[];
  base: Piece[];
  spans: Span[];
}

// This finds a nested block that may be no more specific than the component: an at-rule, `&`, `*` or `:where`.
export const EQUALLY_SPECIFIC_BLOCK = /[@*][^;{}]*\{|:where|&\s*[,{]/;

export function isRanged(piece: Piece): piece is RangedStyles {
  return !!(piece as RangedStyles).spans;
}

/** Runs every function of the props, and leaves ranged styles as they are. */
export function runAll(pieces: Piece[], props: Props): Piece[] {
  return flatten(pieces, props, (piece) => !isRanged(piece));
}

function isSame(pieces: Piece[], others: Piece[] | undefined): boolean {
  return pieces.length === others?.length && pieces.every((piece, index) => piece === others[index]);
}

function spansIn(pieces: Piece[]): Span[] {
  return pieces
    .filter(isRanged)
    .flatMap(({ base, spans }) => [...spans, ...spansIn([...base, ...spans.flatMap((span) => span.pieces)])]);
}

/** What plain props would give at a width of the viewport and one of the container. */
function piecesAt(widths: number[], base: Piece[], spans: Span[]): Piece[] {
  const span = spans
    .filter(({ starts }) => starts.every(({ pixels }, width) => pixels <= widths[width]!))
    .pop();
  return [...base, ...(span?.pieces ?? [])].flatMap((piece) =>
    isRanged(piece) ? piecesAt(widths, piece.base, piece.spans) : piece,
  );
}

/** The blocks that apply in one range. A container query matches nothing where there is no container, so the first range also needs a selector. */
export function rangeBlocks(width: number, from: string | undefined, below: string | undefined): string[] {
  const query = rangeQuery(from, below);
  if (width !== CONTAINER) return [query];
  const inContainer = query.replace(/media(( not) all and)?/, `container ${CONTAINER_NAME}$2`);
  return from ? [inContainer] : [inContainer, `&:where(:not(.${CONTAINER_NAME} *))`];
}

/**
 * One query per range. They don't overlap, so nothing leaks between them. With plain props, a
 * nested block in the base beats the variants. It still does only if the base is repeated in each range.
 */
function toQueries(styles: RangedStyles): Piece[] {
  const { base, spans } = styles;
  const repeatsBase = base.some((piece) =>
    typeof piece === "string" ? EQUALLY_SPECIFIC_BLOCK.test(piece) : isRanged(piece),
  );

  /** Splits by the viewport, and then each of its ranges by the container. Neighbours with the same styles merge. */
  function split(widths: number[]): Piece[] {
    const width = widths.length;
    if (width > CONTAINER) return piecesAt(widths, repeatsBase ? base : [], spans);
    const starts = new Map(
      spansIn([styles]).map(({ starts }) => [starts[width]!.pixels, starts[width]!.from]),
    );
    const ranges = [...starts]
      .sort(([a], [b]) => a - b)
      .map(([pixels, from]) => ({ from, pieces: split([...widths, pixels]) }))
      .filter(({ pieces }, index, all) => !isSame(pieces, all[index - 1]?.pieces));
    return ranges.flatMap(({ from, pieces }, index) =>
      ranges.length > 1 && pieces.length
        ? rangeBlocks(width, from, ranges[index + 1]?.from).flatMap((block) => [`${block}{`, ...pieces, "}"])
        : pieces,
    );
  }

  return repeatsBase ? split([]) : [...base, ...split([])];
}

/** A base and the spans after it, all of whose functions have run. Either may hold other ranged styles. */
export function rangedStyles(base: Piece[], spans: Span[]): RangedStyles {
  let written: string | Piece[] | undefined;
  const write = (): string | Piece[] => (written ??= toInterpolation(toQueries(styles)));
  const styles: RangedStyles = Object.assign(write, { base, spans, toString: write });
  return styles;
}
