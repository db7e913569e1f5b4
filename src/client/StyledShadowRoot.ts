import { shadowRootWith } from "./boundary/shadowRoot";
import { StyledPortal } from "./boundary/StyledPortal";

export type { StyledShadowRootProps } from "./boundary/shadowRoot";

/**
 * Renders its children in the shadow root of a `<div>`. Their styles go into the shadow root, and not into
 * the page.
 *
 * @example
 * ```tsx
 * import { StyledShadowRoot } from "styled-foundry/client";
 * import { Tag } from "./Tag";
 *
 * export default () => (
 *   <StyledShadowRoot>
 *     <Tag>New</Tag>
 *   </StyledShadowRoot>
 * );
 * ```
 *
 * @see The manual: docs/islands.md#frames-and-shadow-roots
 */
export const StyledShadowRoot = /* @__PURE__ */ shadowRootWith(StyledPortal);
