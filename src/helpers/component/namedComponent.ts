import { styled } from "styled-components";
import { quote } from "../../messages/quote";
import { refuse } from "../../messages/refuse";
import { stableId, type ComponentSpec } from "./componentSpec";
import { watchComponent } from "./watchComponent";

export function namedComponent(helperName: string, target: unknown, spec: ComponentSpec): object {
  if (!target)
    refuse(
      helperName,
      target,
      process.env.NODE_ENV !== "production" &&
        `the target must be a tag or a component, not ${quote(target)}.`,
    );
  if (process.env.NODE_ENV !== "production") spec = watchComponent(spec, target, () => component.displayName);
  // The public signatures carry the types. Here any target is built alike.
  let factory = styled(target as "div").withConfig({
    componentId: stableId(spec) || undefined,
    shouldForwardProp: spec.shouldForwardProp,
  });
  for (const attrs of spec.attrs) factory = factory.attrs(attrs as () => object) as typeof factory;
  const component: { displayName?: string | undefined } = factory((spec.styles ?? {}) as () => string);
  // The name is set afterwards, because styled-components would put it into the id.
  if (spec.displayName) component.displayName = spec.displayName;
  return component;
}
