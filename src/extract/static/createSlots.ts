import { slotComponents, type SlotOptions } from "../../helpers/slots/slotComponents";
import type { Props } from "../../styles/pieces";
import { staticRenderer } from "./renderer/staticRenderer";

export function createSlots(
  mixins: Props,
  targets: Props,
  options?: SlotOptions<string, PropertyKey>,
): object {
  return slotComponents(staticRenderer, mixins, targets, options);
}
