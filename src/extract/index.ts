/**
 * This is the bundler plugin that turns your components' styles into a static stylesheet.
 *
 * @packageDocumentation
 */

export { extractStyles } from "./extractStyles";
