import { acceptsProp } from "./react/attributes";

/**
 * Makes a `shouldForwardProp` that drops the given names, and keeps what is no attribute away from
 * HTML and SVG tags. Components and custom elements get all the rest.
 *
 * @example
 * styled.a.withConfig({ shouldForwardProp: forwardValidProps(["color"]) })<{ iconName?: string }>``;
 * // <Link href="/" color="red" iconName="home" /> renders <a href="/" class="…">
 */
export function forwardValidProps<Props = Record<string, unknown>>(
  names: readonly NoInfer<keyof Props & string>[] = [],
): (prop: string, target: unknown) => boolean {
  const excluded = new Set<string>(names);
  return (prop, target) => !excluded.has(prop) && acceptsProp(target, prop);
}
