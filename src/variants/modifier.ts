import type { ExecutionContext, Interpolation } from "styled-components";
import { normalizeStyles } from "../theme/styles/normalizeStyles";
import type { ThemeProps } from "../theme/tokens/tokenTypes";
import type { Entry } from "../theme/styles/entryTypes";
import type { EntryProps } from "./mixin/propTypes";
import type { Props } from "../theme/styles/pieces";
import { propReader } from "./definition/propReader";

/**
 * Applies styles while a prop, or a function of the props, is truthy.
 *
 * @example
 * const Row = styled.li<{ $done?: boolean }>`${modifier("$done", css`opacity: 0.5;`)}`;
 * // <Row $done /> gives opacity: 0.5;
 */
export function modifier<Name extends string, Styles extends Entry>(
  prop: Name,
  styles: Styles,
): (props: ThemeProps & { [Key in Name]?: unknown } & EntryProps<Styles>) => Interpolation<object>;
export function modifier<Styles extends Entry, Tested extends object = ExecutionContext>(
  test: (props: Tested) => unknown,
  styles: Styles,
): (props: Tested & EntryProps<Styles>) => Interpolation<object>;
export function modifier(prop: unknown, styles: unknown): (props: Props) => unknown {
  const read = propReader("modifier", prop);
  const native = normalizeStyles(styles);
  return (props) => (read(props) ? native : undefined);
}
