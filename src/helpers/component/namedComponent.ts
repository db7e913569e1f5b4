import { styled } from "styled-components";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import type { StyleFunction, Props } from "../../theme/styles/pieces";

export interface NameOptions {
  /** The name in React's tools. Without a `componentId`, the class names come from it too. */
  displayName?: string | undefined;
  /** The component's own class name, unique in the app. */
  componentId?: string | undefined;
}

/** All that goes into one styled component, beside its target. */
export interface ComponentSpec extends NameOptions {
  shouldForwardProp?: ((prop: string, target: unknown) => boolean) | undefined;
  attrs: ((props: Props) => Props)[];
  styles: StyleFunction | object;
}

/** An id from the names and nothing else, so that a server and a client agree in any load order. */
export function stableId({ componentId, displayName }: NameOptions): string | undefined {
  return (
    componentId ?? (displayName && `sf-${displayName.replace(/[^\w-]/g, (char) => `_${char.charCodeAt(0)}`)}`)
  );
}

export function namedComponent(helperName: string, target: unknown, spec: ComponentSpec): object {
  if (!target) fail(helperName, `the target must be a tag or a component, not ${quote(target)}.`);
  // The public signatures carry the types. Here any target is built alike.
  let factory = styled(target as "div").withConfig({
    componentId: stableId(spec) || undefined,
    shouldForwardProp: spec.shouldForwardProp,
  });
  for (const attrs of spec.attrs) factory = factory.attrs(attrs as () => object) as typeof factory;
  const component = factory(spec.styles as () => string);
  // The name is set afterwards, because styled-components would put it into the id.
  if (spec.displayName) component.displayName = spec.displayName;
  return component;
}
