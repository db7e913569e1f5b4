import { warnOfUnknownOptions } from "../../messages/checkOptions";
import type { Props } from "../../styles/pieces";
import { CONTAINER_NAME } from "../../variants/definition/ranges";
import { styledAttrs } from "../attrs/styledAttrs";
import { NAME_OPTIONS, type NameOptions } from "../spec/componentSpec";
import type { Renderer } from "../spec/renderer";
import { watchContainer } from "../watch/watchContainer";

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

export function containerComponent(
  { build, foldableOf }: Renderer,
  target: unknown,
  options: NameOptions = {},
): object {
  if (process.env.NODE_ENV !== "production") warnOfUnknownOptions("withContainer", options, NAME_OPTIONS);
  const step =
    process.env.NODE_ENV !== "production"
      ? watchContainer(target, foldableOf(target)?.target ?? target, containerAttrs)
      : containerAttrs;
  return build("withContainer", target, { ...options, attrs: [styledAttrs(step)] });
}
