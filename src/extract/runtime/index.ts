/**
 * The modules that the bundler plugin generates import this entry point. Your own code doesn't need it.
 *
 * @packageDocumentation
 */

export { extractedFamily, extractedMixin } from "./extractedMixin";
