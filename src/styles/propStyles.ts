import type { Props, StyleFunction } from "./pieces";

/**
 * Where `variants`, `modifier` and `valueFromProp` keep what they do, for a tool to read. A spread doesn't copy it.
 * A production bundle is spared it, since tools run the toolkit in its development form.
 */
export const PROP_STYLES = "~propStyles";

/** A prop's name, or a function of the props. */
export type PropSource = string | ((props: Props) => unknown);

/** What an interpolation that reads one prop may give. */
export type PropStyles =
  | { kind: "modifier"; prop: PropSource; styles: unknown }
  | { kind: "variants"; prop: PropSource; map: object; defaultValue: unknown }
  | {
      kind: "valueFromProp";
      prop: string;
      theme: object;
      group: string;
      fallback: unknown;
      hasObjects: boolean;
      onMissing: string | undefined;
    };

export function withDefinition(helper: StyleFunction, definition: PropStyles): StyleFunction {
  return Object.defineProperty(helper, PROP_STYLES, { value: definition });
}
