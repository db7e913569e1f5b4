import { compile, serialize, stringify } from "stylis";

/** The members of styled-components' own `Keyframes` type that a stylesheet needs. */
export interface Keyframes {
  name: string;
  rules: string;
}

export function isKeyframes(value: object): value is Keyframes {
  return "getName" in value && "rules" in value;
}

export function compileKeyframes({ name, rules }: Keyframes): string {
  return serialize(compile(`@keyframes ${name}{${rules}}`), stringify);
}
