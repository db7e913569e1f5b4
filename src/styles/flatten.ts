import { valueText } from "../bridge/cssText";
import { isKeyframes } from "../bridge/keyframes";
import { standsForValue } from "../data/groups";
import { isStyleObject } from "./normalizeStyles";
import { objectToList } from "./objectToList";
import { CLOSE, isFunction, type Piece, type Props, type StyleFunction } from "./pieces";
import { isThemeOnly } from "./themeOnly";

/** Which functions to run now. */
type Filter = (piece: StyleFunction) => boolean;

/** Whether a token is a list such as a font stack, and not a `css` block. styled-components would drop its commas. */
function isListOfValues(token: unknown): token is unknown[] {
  return (
    Array.isArray(token) && token.every((item) => item !== Object(item) && !/[:;{}]/.test(item as string))
  );
}

function append(pieces: Piece[], piece: Piece): void {
  const last = pieces.length - 1;
  if (typeof piece === "string" && last >= 0 && typeof pieces[last] === "string") pieces[last] += piece;
  else pieces.push(piece);
}

/** Flattens any styles. It runs the functions that pass the filter, and joins the text around them. */
export function flatten(styles: unknown, props: Props, shouldRun: Filter, output: Piece[] = []): Piece[] {
  if (!styles && styles !== 0) return output;
  if (typeof styles === "string") {
    append(output, styles);
  } else if (Array.isArray(styles)) {
    for (const item of styles) {
      if (isStyleObject(item) && !standsForValue(item)) append(output, CLOSE);
      flatten(item, props, shouldRun, output);
    }
  } else if (isFunction(styles) && shouldRun(styles)) {
    const result = styles(props);
    flatten(isListOfValues(result) && isThemeOnly(styles) ? result.join() : result, props, shouldRun, output);
  } else if (isFunction(styles) || isKeyframes(styles)) {
    append(output, styles);
  } else if (isStyleObject(styles)) {
    flatten(standsForValue(styles) ? String(styles) : objectToList(styles), props, shouldRun, output);
  } else {
    append(output, valueText(styles));
  }
  return output;
}

export function runThemeOnly(styles: unknown, props: Props): Piece[] {
  return flatten(styles, props, isThemeOnly);
}

/** Flattens an entry without running it, and closes its last declaration so that it can't damage the next. */
export function compileEntry(entry: unknown): Piece[] {
  const pieces = flatten(entry, {}, () => false);
  const last = pieces.at(-1);
  // A bare value, such as keyframes or a component selector, has no declaration to close.
  const isOpen = pieces.some(
    (piece) => isFunction(piece) || (typeof piece === "string" && piece.includes(":")),
  );
  if (isOpen && !(typeof last === "string" && /[;}]\s*$/.test(last) && !last.includes("//")))
    append(pieces, CLOSE);
  return pieces;
}
