export type Props = Record<string, unknown>;
export type StyleFunction = (props: Props) => unknown;

/** Flattened styles: text, functions that are yet to run, and keyframes, which styled-components must inject. */
export type Piece = string | StyleFunction | object;

/** Ends any declaration that is still open. The line break ends a trailing `//` comment. */
export const CLOSE = "\n;";

/** Whether a piece is a function of the props. In a Server Component, a client component is a function too. */
export function isFunction(piece: unknown): piece is StyleFunction {
  return typeof piece === "function" && !(piece as { $$typeof?: unknown }).$$typeof;
}
