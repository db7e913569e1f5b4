import type { WebTarget } from "styled-components";
import type { Props } from "../theme/styles/pieces";
import { CONTAINER_NAME } from "../variants/definition/ranges";
import { styledAttrs } from "./attrs/styledAttrs";
import type { NameOptions } from "./component/componentSpec";
import type { ContainerComponent } from "./component/attrsTypes";
import { namedComponent } from "./component/namedComponent";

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
 * Makes a styled component whose width the `@` keys of the components inside it follow.
 *
 * @example
 * const Panel = withContainer("section", { displayName: "Panel" });
 * // In <Panel><Stack direction={{ base: "column", "@wide": "row" }} /></Panel>, the stack follows the panel's width.
 */
export function withContainer<Target extends WebTarget>(
  target: Target,
  options?: NameOptions,
): ContainerComponent<Target>;
export function withContainer(target: unknown, options: NameOptions = {}): object {
  return namedComponent("withContainer", target, { ...options, attrs: [styledAttrs(containerAttrs)] });
}
