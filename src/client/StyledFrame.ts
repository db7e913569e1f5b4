import { frameWith } from "./boundary/frame";
import { StyledPortal } from "./boundary/StyledPortal";

export type { StyledFrameProps } from "./boundary/frame";

/**
 * Renders its children inside an iframe. Their styles go into the iframe, and not into the page.
 *
 * @example
 * ```tsx
 * import { StyledFrame } from "styled-foundry/client";
 * import { Tag } from "./Tag";
 *
 * export default () => (
 *   <StyledFrame title="Preview">
 *     <Tag>New</Tag>
 *   </StyledFrame>
 * );
 * ```
 *
 * @see The manual: docs/islands.md#frames-and-shadow-roots
 */
export const StyledFrame = /* @__PURE__ */ frameWith(StyledPortal);
