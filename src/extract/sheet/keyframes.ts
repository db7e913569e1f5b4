import { compile, serialize, stringify } from "stylis";
import type { Keyframes } from "../../theme/styles/pieces";

export function compileKeyframes({ name, rules }: Keyframes): string {
  return serialize(compile(`@keyframes ${name}{${rules}}`), stringify);
}
