/**
 * These hooks and components need state, context or the DOM. The entry point is marked `"use client"`.
 *
 * @packageDocumentation
 */

"use client";

export { useMode, type AxesState, type ModeState } from "./useMode";
export { ModeScope, type ModeScopeProps } from "./ModeScope";
export { useModeProps } from "./useModeProps";
export { useTokens } from "./useTokens";
export { StyledFrame, type StyledFrameProps } from "./StyledFrame";
export { StyledShadowRoot, type StyledShadowRootProps } from "./StyledShadowRoot";
