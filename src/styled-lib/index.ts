/**
 * This is a typed stand-in for the `styled-lib` package, for code that was written for it.
 *
 * @category for moving over
 * @packageDocumentation
 */

export { StyledLib, StyledLib as default, type MixinContext } from "./StyledLib";
export { and, cond, is, match, or, prop, unit } from "./standalone";

// The types of the helpers. A library's own declarations must be able to name them.
export type { CondHelper, PathHelper, StyledLibHelpers, UiPropsHelper } from "./helpers/helperTypes";
