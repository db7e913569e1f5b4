/**
 * These render HTML together with its styles, on a server.
 *
 * @category only at run time
 * @packageDocumentation
 */

export { ampStyleTag } from "./ampStyleTag";
export { renderWithStyles, type RenderedWithStyles } from "./renderWithStyles";
