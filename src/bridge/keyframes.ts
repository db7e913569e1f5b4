/** The members of styled-components' own `Keyframes` type that a stylesheet needs. */
export interface Keyframes {
  name: string;
  rules: string;
}

/** styled-components exports no way to tell, and only its keyframes have this method. */
export function isKeyframes(value: unknown): value is Keyframes {
  return "getName" in Object(value);
}
