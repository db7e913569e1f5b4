import { acceptsProp } from "./dom/attributes";

/**
 * Makes a `shouldForwardProp` function that passes only real attributes to an HTML or SVG tag. A component or
 * a custom element gets the other props too. The props that you name reach no target.
 *
 * @example
 * ```tsx
 * import { forwardValidProps, styled } from "styled-foundry";
 *
 * const shouldForwardProp = forwardValidProps(["color"]);
 * const Link = styled.a.withConfig({ shouldForwardProp })<{ iconName?: string }>``;
 *
 * export default () => <Link href="/" color="red" iconName="home" />; // <a href="/"></a>
 * ```
 *
 * @see The manual: docs/props.md#variants-that-reach-the-target
 */
export function forwardValidProps<Props = Record<string, unknown>>(
  names: readonly NoInfer<keyof Props & string>[] = [],
): (prop: string, target: unknown) => boolean {
  const excluded = new Set<string>(names);
  return (prop, target) => !excluded.has(prop) && acceptsProp(target, prop);
}
