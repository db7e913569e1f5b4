import type { ReactNode } from "react";
import { addLastAttrs } from "../../bridge/lastAttrs";
import type { Props } from "../../styles/pieces";
import type { ComponentSpec } from "../spec/componentSpec";
import type { Foldable } from "../spec/renderer";
import type { Channel } from "./channel";
import { HANDOVER, isWrapper, wrapperOf, type Handover } from "./targetWrapper";

// A styled component renders its target and nothing around it, so a root has two ways to provide its variants.
// A tag doesn't look at its children, so the provider goes around them. A component may clone or count its
// children, so it is rendered through a wrapper that puts the provider around the component itself.

function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

function providedChildren(children: unknown, provide: Handover["provide"]): unknown {
  if (typeof children === "function") return (...values: unknown[]) => provide(children(...values));
  // Text holds no parts, and `<textarea>` or `<option>` would refuse an element.
  const isText = Array.isArray(children) ? !children.some(isObject) : !isObject(children);
  return isText ? children : provide(children as ReactNode);
}

/** A root's spec lets its handover reach the wrapper, and nothing else. */
export function rootSpec(spec: ComponentSpec): ComponentSpec {
  return {
    ...spec,
    shouldForwardProp: (prop, rendered) =>
      prop === HANDOVER ? isWrapper(rendered) : spec.shouldForwardProp!(prop, rendered),
  };
}

/** Makes a root provide its variants to the parts inside it. */
export function provideVariants(root: Foldable, channel: Channel, variantKeys: string[]): void {
  const { target } = root;
  addLastAttrs(root, (rootProps: Props): Props => {
    const provide = (content: ReactNode): ReactNode => channel.provide(variantKeys, rootProps, content);
    const children = providedChildren(rootProps.children, provide);
    const rendered = rootProps.as || target;
    if (!isObject(rendered)) return { children };

    // Where the target is another family's root, that one has chosen the wrapper already.
    const inner = rootProps[HANDOVER] as Handover | undefined;
    const handover: Handover = inner
      ? { ...inner, provide: (content) => provide(inner.provide(content)) }
      : { givenChildren: rootProps.children, provide };
    return { as: wrapperOf(rendered), children, [HANDOVER]: handover };
  });
}
