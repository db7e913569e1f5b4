/**
 * The code that the bundler plugin generates imports this entry point. Your own code doesn't need it.
 *
 * @category for generated code
 * @packageDocumentation
 */

export { compiledComponent } from "./compiledComponent";
export { compiledMixins, runTimeMixins } from "./compiledMixins";
export { extractedFamily, extractedMixin } from "./extractedMixin";
