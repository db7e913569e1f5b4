import type { Props } from "../../styles/pieces";

/** Gives the keyframes in a value their names, each of which comes with the keys that lead to its keyframes. */
export function namedKeyframes<Value>(value: Value, ...names: [keys: string[], name: string][]): Value {
  for (const [keys, name] of names)
    Object.assign(keys.reduce((holder: unknown, key) => (holder as Props)[key], value) as object, { name });
  return value;
}
