import type { Props, StyleFunction } from "../../styles/pieces";
import type { Extracted } from "../../variants/mixin/extracted";

/**
 * Gives the mixins in a value the classes of their extracted forms, each of which comes with the keys that lead to its mixin.
 * The mixins keep their styles too, so any code may still extend them. Only the code that `extractStyles` generates calls this.
 *
 * @see The manual: docs/extraction.md#the-generated-code
 */
export function compiledMixins<Value>(value: Value, ...forms: [keys: string[], extracted: object][]): Value {
  for (const [keys, extracted] of forms) {
    const mixin = keys.reduce((holder: unknown, key) => (holder as Props)[key], value);
    for (const name of ["~classNames", "~addClasses", "~form"] as const)
      Object.defineProperty(mixin, name, { value: (extracted as Extracted)[name], configurable: true });
  }
  return value;
}

/**
 * A mixin or a family without its extracted classes, for a component that has to stay at run time. Only the code that
 * `extractStyles` generates calls this.
 *
 * @see The manual: docs/extraction.md#the-generated-code
 */
export function runTimeMixins<Value>(value: Value): Value;
export function runTimeMixins(value: unknown): unknown {
  if (value && typeof value === "object")
    return Object.fromEntries(Object.entries(value).map(([slot, mixin]) => [slot, runTimeMixins(mixin)]));
  // A mixin of a library that is already built may have nothing but its classes.
  if (typeof value !== "function" || !("~classNames" in value && "~definition" in value)) return value;
  const {
    "~classNames": classes,
    "~addClasses": addClasses,
    ...members
  } = Object.getOwnPropertyDescriptors(value);
  return Object.defineProperties((props: Props) => (value as unknown as StyleFunction)(props), members);
}
