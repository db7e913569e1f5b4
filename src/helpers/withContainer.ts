import type { WebTarget } from "styled-components";
import { warnOfUnknownOptions } from "../messages/checkOptions";
import type { Props } from "../styles/pieces";
import { CONTAINER_NAME } from "../variants/definition/ranges";
import { attrsComponent } from "./component/attrsComponent";
import type { ContainerComponent } from "./component/attrsTypes";
import { NAME_OPTIONS, type NameOptions } from "./spec/componentSpec";
import { watchContainer } from "./watch/watchContainer";

/** The style is inline, so that a container needs no rule, and so no style collection on a server. */
function containerAttrs({ style }: Props): Props {
  const { containerName, containerType = "inline-size" } = (style ?? {}) as Partial<Record<string, string>>;
  return {
    className: CONTAINER_NAME,
    style: {
      containerName: containerName ? `${CONTAINER_NAME} ${containerName}` : CONTAINER_NAME,
      containerType,
    },
  };
}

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
 * @see The manual: docs/layout.md#a-card-that-follows-its-container
 */
export function withContainer<Target extends WebTarget>(
  target: Target,
  options?: NameOptions,
): ContainerComponent<Target>;
export function withContainer(target: unknown, options: NameOptions = {}): object {
  if (process.env.NODE_ENV !== "production") warnOfUnknownOptions("withContainer", options, NAME_OPTIONS);
  const step =
    process.env.NODE_ENV !== "production" ? watchContainer(target, containerAttrs) : containerAttrs;
  return attrsComponent("withContainer", target, step, options);
}
