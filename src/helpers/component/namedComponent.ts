import { styled } from "styled-components";
import { afterRender } from "../../bridge/afterRender";
import { dropId } from "../../bridge/folding";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { withStateClassName } from "../attrs/stateClassName";
import { stableId, type ComponentSpec } from "../spec/componentSpec";
import { watchComponent } from "../watch/watchComponent";

function build(target: unknown, spec: ComponentSpec): object {
  // The public signatures carry the types. Here any target is built alike.
  const id = stableId(spec) || undefined;
  const shared =
    spec.sharedStyles &&
    styled(target as "div").withConfig({ componentId: id && `${id}--base` })(
      spec.sharedStyles as () => string,
    );
  let factory = styled((shared ?? target) as "div").withConfig({
    componentId: id,
    shouldForwardProp: spec.shouldForwardProp,
  });
  for (const attrs of spec.attrs) factory = factory.attrs(attrs as () => object) as typeof factory;
  const component = factory((spec.styles ?? {}) as () => string);
  // Nothing selects the base, and a longer attribute slows each render. The check of a stylesheet's order counts ids, though.
  if (shared && process.env.NODE_ENV === "production") dropId(component, shared);
  spec.addClasses?.(component, spec.classes!);
  afterRender(component, withStateClassName);
  // The name is set afterwards, because styled-components would put it into the id.
  component.displayName = spec.displayName || (shared ?? component).displayName;
  return component;
}

export function namedComponent(helperName: string, target: unknown, spec: ComponentSpec): object {
  if (process.env.NODE_ENV !== "production") {
    if (!target) fail(helperName, `the target must be a tag or a component, not ${quote(target)}.`);
    return watchComponent(spec, target, (watched) => build(target, watched));
  }
  return build(target, spec);
}
