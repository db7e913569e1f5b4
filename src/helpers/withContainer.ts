import type { WebTarget } from "styled-components";
import type { ContainerComponent } from "./component/attrsTypes";
import { containerComponent } from "./component/containerComponent";
import { styledRenderer } from "./component/styledRenderer";
import type { NameOptions } from "./spec/componentSpec";

/**
 * Makes a styled component that is a CSS container. Inside it, a responsive key such as `"@wide"` follows the
 * container's width instead of the viewport's.
 *
 * @example
 * ```tsx
 * import { componentVariants, variantsFrom, withContainer, withVariants } from "styled-foundry";
 *
 * const stack = componentVariants(
 *   { direction: variantsFrom(["row", "column"], "flexDirection") },
 *   { base: { display: "flex" }, containers: { wide: 480 } },
 * );
 * const Stack = withVariants("div", stack);
 * const Sidebar = withContainer("aside", { displayName: "Sidebar" });
 *
 * export default () => (
 *   <Sidebar>
 *     <Stack direction={{ base: "column", "@wide": "row" }} />
 *   </Sidebar>
 * );
 * ```
 *
 * @see The manual: docs/responsive.md#containers
 */
export function withContainer<Target extends WebTarget>(
  target: Target,
  options?: NameOptions,
): ContainerComponent<Target>;
export function withContainer(target: unknown, options?: NameOptions): object {
  return containerComponent(styledRenderer, target, options);
}
