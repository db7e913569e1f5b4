/**
 * With `runtime: false`, the bundler plugin puts this entry point in the place of `styled-foundry/client`. Your own code doesn't
 * import it.
 *
 * @packageDocumentation
 */

"use client";

export { ModeScope } from "../../../client/ModeScope";
export { useMode } from "../../../client/useMode";
export { useModeProps } from "../../../client/useModeProps";
export { useTokens } from "../../../client/useTokens";
export { StyledFrame, StyledShadowRoot } from "./frames";
