import { useContext } from "react";
import { ScopeContext } from "./modes/ScopeContext";

/**
 * Gives the modes of the `ModeScope`s around a component, as props. Spread them on the content of a portal,
 * which would otherwise lose those modes when it leaves their elements.
 *
 * @example
 * ```tsx
 * import { createPortal } from "react-dom";
 * import { useModeProps } from "styled-foundry/client";
 *
 * // Inside a ModeScope in dark, the div gets data-mode="dark".
 * export function Toast() {
 *   return createPortal(<div {...useModeProps()}>Saved</div>, document.body);
 * }
 * ```
 *
 * @see The manual: docs/islands.md#portals
 */
export function useModeProps(): { readonly "data-mode"?: string } {
  return useContext(ScopeContext);
}
