import { compile, serialize, stringify } from "stylis";
import type { Keyframes } from "../../../bridge/keyframes";
import { prefixedFirst } from "./minifierProof";

export function compileKeyframes({ name, rules }: Keyframes): string {
  return serialize(prefixedFirst(compile(`@keyframes ${name}{${rules}}`)), stringify);
}
