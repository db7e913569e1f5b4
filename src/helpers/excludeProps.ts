/**
 * Makes a `shouldForwardProp` function that keeps the named props from reaching the target.
 *
 * @example
 * ```tsx
 * import { excludeProps, styled } from "styled-foundry";
 *
 * const shouldForwardProp = excludeProps(["active"]);
 * const Item = styled.li.withConfig({ shouldForwardProp })<{ active?: boolean }>``;
 *
 * export default () => <Item active />; // <li></li>
 * ```
 *
 * @category for moving over
 * @see The manual: docs/props.md#variants-that-reach-the-target
 */
export function excludeProps<Props = Record<string, unknown>>(
  names: readonly NoInfer<keyof Props & string>[],
): (prop: string) => boolean {
  const excluded = new Set<string>(names);
  return (prop) => !excluded.has(prop);
}
