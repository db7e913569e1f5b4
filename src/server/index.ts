/**
 * These render HTML together with its styles, on a server.
 *
 * @packageDocumentation
 */

export { ampStyleTag } from "./ampStyleTag";
export { renderWithStyles, type RenderedWithStyles } from "./renderWithStyles";
