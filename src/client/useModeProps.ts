import { useContext } from "react";
import { ScopeContext } from "./modes/ScopeContext";

/**
 * The modes of the scopes around a component in React, as props. They carry those modes through a portal.
 *
 * @example
 * <Dialog.Content {...useModeProps()} />; // data-mode="dark", inside <ModeScope mode="dark">
 */
export function useModeProps(): { readonly "data-mode"?: string } {
  return useContext(ScopeContext);
}
