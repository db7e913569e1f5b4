import { css } from "styled-components";
import { isVersion6 } from "../bridge/versions";
import type { Piece } from "./pieces";

/**
 * Pieces as a function may return them: text where there is nothing else, or a `css` block.
 * styled-components 7 reads no other list, and knows a comment only in a block.
 */
export function toInterpolation(pieces: Piece[]): string | Piece[] {
  const texts = [""];
  const others = pieces.filter((piece) => {
    if (typeof piece === "string") texts[texts.length - 1] += piece;
    else texts.push("");
    return typeof piece !== "string";
  });
  const isText = !others.length && (isVersion6() || !/\/[/*]/.test(texts[0]!));
  return isText ? texts[0]! : (css(texts as never, ...(others as [])) as Piece[]);
}
