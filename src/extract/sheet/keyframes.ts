import { compile, serialize, stringify } from "stylis";
import type { Keyframes } from "../../styles/pieces";
import { prefixedFirst } from "./minifierProof";

export function compileKeyframes({ name, rules }: Keyframes): string {
  return serialize(prefixedFirst(compile(`@keyframes ${name}{${rules}}`)), stringify);
}
