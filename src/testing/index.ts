/**
 * These check a component's CSS and a theme's contrast, in any test runner.
 *
 * @packageDocumentation
 */

export { contrastReport, type ContrastPair, type ContrastRow } from "./contrastReport";
export { chaiPlugin, jasmineMatchers, matchers, type StyleMatchers } from "./matchers";
export { serializer } from "./serializer";
