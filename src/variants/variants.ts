import type { ExecutionContext, Interpolation } from "styled-components";
import { fail } from "../messages/fail";
import { quote } from "../messages/quote";
import { normalizeStyles } from "../theme/styles/normalizeStyles";
import { isGroup, member } from "../theme/tree/paths";
import type { ThemeProps } from "../theme/tokens/tokenTypes";
import type { Entry } from "../theme/styles/entryTypes";
import type { EntryProps, IsBoolean, PropValue } from "./mixin/propTypes";
import { propReader } from "./definition/propReader";
import { atPosition, NONE } from "./definition/combination";
import { indexVariant } from "./definition/indexVariant";
import { choosePosition } from "./render/choose";

type Choice<Map> = PropValue<keyof Map>;

/** Until it has inferred a map that holds functions, the compiler checks the default against string keys. */
type Default<Map> = NoInfer<Choice<Map> | null | (string extends keyof Map ? number | boolean : never)>;

type ChoiceProp<Name extends string, Value> =
  IsBoolean<Value> extends true ? { [Key in Name]?: Value | undefined } : { [Key in Name]: Value };

/**
 * Applies the entry of a map that a prop, or a function of the props, chooses.
 *
 * @example
 * const Text = styled.p<{ $size?: "sm" | "lg" }>`
 *   ${variants("$size", { sm: css`font-size: 14px;`, lg: css`font-size: 20px;` }, "sm")}
 * `;
 * // <Text /> gives font-size: 14px;
 */
export function variants<Name extends string, Map extends Record<string, Entry>>(
  prop: Name,
  map: Map,
): (props: ThemeProps & ChoiceProp<Name, Choice<Map>> & EntryProps<Map[keyof Map]>) => Interpolation<object>;
export function variants<Name extends string, Map extends Record<string, Entry>>(
  prop: Name,
  map: Map,
  defaultValue: Default<Map>,
): (
  props: ThemeProps & { [Key in Name]?: Choice<Map> | null | undefined } & EntryProps<Map[keyof Map]>,
) => Interpolation<object>;
export function variants<Map extends Record<string, Entry>, Tested extends object = ExecutionContext>(
  choose: (props: Tested) => NoInfer<Choice<Map>> | false | null | undefined,
  map: Map,
  defaultValue?: Default<Map>,
): (props: Tested & EntryProps<Map[keyof Map]>) => Interpolation<object>;
export function variants(prop: unknown, map: object, defaultValue?: unknown): unknown {
  const read = propReader("variants", prop);
  if (!isGroup(map)) fail("variants", `the map must be an object, not ${quote(map)}.`);
  const isNamed = typeof prop === "string";
  const variant = indexVariant("variants", isNamed ? prop : "the map", Object.keys(map), defaultValue);
  if (!isNamed) {
    // A function may choose nothing, as `done && "green"` does.
    const { positions } = variant;
    for (const nothing of [undefined, null, false]) {
      positions.set(nothing, positions.get(nothing) ?? positions.get(undefined) ?? NONE);
    }
  }
  const entries = variant.values.map((value) => normalizeStyles(member(map, String(value))));
  return (props: Record<string, unknown>): unknown =>
    atPosition(entries, choosePosition(variant, read(props)));
}
