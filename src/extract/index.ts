/**
 * This is the bundler plugin that turns mixins into a static stylesheet.
 *
 * @packageDocumentation
 */

export { extractStyles } from "./extractStyles";
