import { css, type Interpolation } from "styled-components";
import { toLength } from "../css/lengths";
import { normalizeStyles } from "./normalizeStyles";
import { isThemeOnly, themeOnly } from "./themeOnly";

export type Props = Record<string, unknown>;
export type StyleFunction = (props: Props) => unknown;

/** Flattened styles: text, functions that are yet to run, and keyframes, which styled-components must inject. */
export type Piece = string | StyleFunction | object;

/** Which functions to run now. */
type Filter = (piece: StyleFunction) => boolean;

function append(pieces: Piece[], piece: Piece): void {
  const last = pieces.length - 1;
  if (typeof piece === "string" && last >= 0 && typeof pieces[last] === "string") pieces[last] += piece;
  else pieces.push(piece);
}

/** A token in a style object gets the `px` that a number written in its place would get. */
function withUnit(value: unknown, property: string): unknown {
  if (typeof value !== "function" || !isThemeOnly(value) || !String(css({ [property]: 1 })).includes("1px"))
    return value;
  return themeOnly((props: Props) => {
    const token: unknown = value(props);
    return typeof token === "number" ? toLength(token) : token;
  });
}

function flatten(entry: unknown): Piece[] {
  return css`${normalizeStyles(entry, withUnit) as Interpolation<object>}` as Piece[];
}

/** Runs the functions that pass the filter, and those that they return, and joins the text around them. */
function run(pieces: Piece[], props: Props, shouldRun: Filter, output: Piece[] = []): Piece[] {
  for (const piece of pieces) {
    if (typeof piece === "function" && shouldRun(piece as StyleFunction)) {
      const result = (piece as StyleFunction)(props);
      if (typeof result === "string") append(output, result);
      else if (result != null) run(flatten(result), props, shouldRun, output);
    } else {
      append(output, piece);
    }
  }
  return output;
}

export function runThemeOnly(pieces: Piece[], props: Props): Piece[] {
  return run(pieces, props, isThemeOnly);
}

export function runAll(pieces: Piece[], props: Props): Piece[] {
  return run(pieces, props, () => true);
}

export function isFunction(piece: Piece): piece is StyleFunction {
  return typeof piece === "function";
}

/** Flattens an entry at definition, and closes its last declaration so that it can't damage the next. */
export function compileEntry(entry: unknown): Piece[] {
  const pieces = run(flatten(entry), {}, () => false);
  const last = pieces.at(-1);
  // A bare value, such as keyframes or a component selector, has no declaration to close.
  const isOpen = pieces.some(
    (piece) => isFunction(piece) || (typeof piece === "string" && piece.includes(":")),
  );
  // The line break ends a trailing `//` comment.
  if (isOpen && !(typeof last === "string" && /[;}]\s*$/.test(last) && !last.includes("//")))
    append(pieces, "\n;");
  return pieces;
}
