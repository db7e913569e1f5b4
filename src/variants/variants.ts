import type { ExecutionContext, Interpolation } from "styled-components";
import { isGroup, member } from "../data/groups";
import { fail } from "../messages/fail";
import { quote } from "../messages/quote";
import { watchStyles } from "../mistakes/watchStyles";
import type { Props } from "../styles/pieces";
import { prepareStyles } from "../styles/prepareStyles";
import { withDefinition, type PropSource } from "../styles/propStyles";
import type { ReadsOptional, ThemeProps } from "../theme/tokens/tokenTypes";
import { choosePosition, defaultPosition } from "./choose/choose";
import { atPosition } from "./definition/combination";
import { indexVariant } from "./definition/indexVariant";
import { propReader } from "./definition/propReader";
import type { EntryMap } from "./mixin/mixinTypes";
import type { EntryProps, IsBoolean, OrMore, PropValue } from "./mixin/propTypes";

type ValueOf<Map> = PropValue<keyof Map>;

/** Until it has inferred a map that holds functions, the compiler checks the default against string keys. */
type Default<Map> = NoInfer<ValueOf<Map> | null | (string extends keyof Map ? number | boolean : never)>;

type VariantProp<Name extends string, Value> =
  IsBoolean<Value> extends true ? { [Key in Name]?: Value | undefined } : { [Key in Name]: Value };

/**
 * Lets one prop choose styles from a map, inside a styled template of your own. In place of the prop's name,
 * you can give a function of the props.
 *
 * @example
 * ```tsx
 * import { styled, variants } from "styled-foundry";
 *
 * const Text = styled.p<{ $size?: "sm" | "lg" }>`
 *   ${variants("$size", { sm: { fontSize: 14 }, lg: { fontSize: 20 } }, "sm")}
 * `;
 *
 * export default () => <Text />; // font-size: 14px;
 * ```
 *
 * @see The manual: docs/styles.md#in-your-own-template
 */
export function variants<Name extends string, Map extends EntryMap<Map>>(
  prop: Name,
  map: Map,
): ReadsOptional<
  Name,
  ThemeProps & VariantProp<Name, ValueOf<Map>> & EntryProps<Map[keyof Map]>,
  Interpolation<object>
>;
export function variants<Name extends string, Map extends EntryMap<Map>>(
  prop: Name,
  map: Map,
  defaultValue: Default<Map>,
): ReadsOptional<
  Name,
  ThemeProps & { [Key in Name]?: ValueOf<Map> | null | undefined } & EntryProps<Map[keyof Map]>,
  Interpolation<object>
>;
export function variants<Map extends EntryMap<Map>, Tested extends object = ExecutionContext>(
  choose: (props: Tested) => NoInfer<ValueOf<Map>> | false | null | undefined,
  map: Map,
  defaultValue?: Default<Map>,
): (props: OrMore<Tested & EntryProps<Map[keyof Map]>>) => Interpolation<object>;
export function variants(prop: unknown, map: object, defaultValue?: unknown): unknown {
  const read = propReader("variants", prop);
  if (process.env.NODE_ENV !== "production" && !isGroup(map))
    fail("variants", `the map must be an object, not ${quote(map)}.`);
  const isNamed = typeof prop === "string";
  const variant = indexVariant("variants", isNamed ? prop : "the map", Object.keys(map), defaultValue);
  if (!isNamed) {
    // A function may choose nothing, as `done && "green"` does.
    for (const nothing of [undefined, null, false]) {
      variant.positions.set(nothing, variant.positions.get(nothing) ?? defaultPosition(variant));
    }
  }
  const entries = variant.values.map((value) => prepareStyles(member(map, String(value))));
  const helper = (props: Props): unknown => atPosition(entries, choosePosition(variant, read(props)));
  return process.env.NODE_ENV !== "production"
    ? withDefinition(watchStyles("variants", helper), {
        kind: "variants",
        prop: prop as PropSource,
        map,
        defaultValue,
      })
    : helper;
}
