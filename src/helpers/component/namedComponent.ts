import { styled } from "styled-components";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { stableId, type ComponentSpec } from "./componentSpec";
import { watchComponent } from "./watchComponent";

function build(target: unknown, spec: ComponentSpec): object {
  // The public signatures carry the types. Here any target is built alike.
  let factory = styled(target as "div").withConfig({
    componentId: stableId(spec) || undefined,
    shouldForwardProp: spec.shouldForwardProp,
  });
  for (const attrs of spec.attrs) factory = factory.attrs(attrs as () => object) as typeof factory;
  const component = factory((spec.styles ?? {}) as () => string);
  // The name is set afterwards, because styled-components would put it into the id.
  if (spec.displayName) component.displayName = spec.displayName;
  return component;
}

export function namedComponent(helperName: string, target: unknown, spec: ComponentSpec): object {
  if (process.env.NODE_ENV !== "production") {
    if (!target) fail(helperName, `the target must be a tag or a component, not ${quote(target)}.`);
    return watchComponent(spec, target, (watched) => build(target, watched));
  }
  return build(target, spec);
}
