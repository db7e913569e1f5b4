import type { ExecutionContext, Interpolation } from "styled-components";
import { watchStyles } from "../mistakes/watchStyles";
import type { Entry } from "../styles/entryTypes";
import type { Props } from "../styles/pieces";
import { prepareStyles } from "../styles/prepareStyles";
import { withDefinition, type PropSource } from "../styles/propStyles";
import type { ReadsOptional, ThemeProps } from "../theme/tokens/tokenTypes";
import { propReader } from "./definition/propReader";
import type { EntryProps, OrMore, OrUnknown } from "./mixin/propTypes";

/**
 * Applies styles while a prop is truthy. In place of the prop's name, you can give a function of the props.
 *
 * @example
 * ```tsx
 * import { modifier, styled } from "styled-foundry";
 *
 * const Row = styled.li<{ $done?: boolean }>`
 *   ${modifier("$done", { opacity: 0.5 })}
 * `;
 *
 * export default () => <Row $done />; // opacity: 0.5;
 * ```
 *
 * @see The manual: docs/styles.md#in-your-own-template
 */
export function modifier<Name extends string, Styles extends Entry>(
  prop: Name,
  styles: Styles,
): ReadsOptional<Name, ThemeProps & { [Key in Name]?: unknown } & EntryProps<Styles>, Interpolation<object>>;
export function modifier<Styles extends Entry, Tested extends object = ExecutionContext>(
  test: (props: OrUnknown<Tested>) => unknown,
  styles: Styles,
): (props: OrMore<Tested & EntryProps<Styles>>) => Interpolation<object>;
export function modifier(prop: unknown, styles: unknown): unknown {
  const read = propReader("modifier", prop);
  const prepared = prepareStyles(styles);
  const helper = (props: Props): unknown => (read(props) ? prepared : undefined);
  return process.env.NODE_ENV !== "production"
    ? withDefinition(watchStyles("modifier", helper), { kind: "modifier", prop: prop as PropSource, styles })
    : helper;
}
