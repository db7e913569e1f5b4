import React, { type ComponentType, type ReactElement } from "react";
import type { Props } from "../../styles/pieces";
import { copyStatics } from "./copyStatics";
import { applyAttrs, type AttrsStep } from "./mergeAttrs";

/** Where a wrapper keeps what it wraps. The key is a text, so that two copies of the package agree. */
const WRAPPED = "~wrapped";

interface Wrapped {
  [WRAPPED]?: { wrapper: object; target: ComponentType<Props>; steps: AttrsStep[] };
}

/** What a component wraps, if it is a wrapper. One that merely copied a wrapper's statics is none. */
export function wrappedBy(component: object): Wrapped[typeof WRAPPED] {
  const wrapped = (component as Wrapped)[WRAPPED];
  return wrapped?.wrapper === component ? wrapped : undefined;
}

/**
 * Applies attrs around a component that isn't styled. `styled()` won't do: it would hand the
 * component a `className` that it may not expect, and swallow its `as` and `$` props.
 */
export function attrsWrapper(
  component: ComponentType<Props>,
  attrs: AttrsStep,
  displayName: string | undefined,
  useTheme: () => unknown,
): object {
  // Stacked calls fold into one wrapper, so they merge in the order that styled ones do.
  const { target, steps: innerSteps } = wrappedBy(component) ?? { target: component, steps: [] };
  const steps = [...innerSteps, attrs];

  const Wrapper = React.forwardRef(function WithAttrs(given: Props, ref): ReactElement {
    const theme = useTheme();
    let props = given;
    let bookkeeping: Props = {};
    for (const step of steps) {
      const result = step({ ...bookkeeping, theme, ...props });
      bookkeeping = { ...bookkeeping, ...result };
      props = applyAttrs(props, result);
    }
    return React.createElement(target, ref ? { ...props, ref } : props);
  });

  copyStatics(Wrapper, component, [WRAPPED]);
  Wrapper.displayName = displayName ?? `withAttrs(${target.displayName ?? target.name ?? "Component"})`;
  return Object.defineProperty(Wrapper, WRAPPED, { value: { wrapper: Wrapper, target, steps } });
}
