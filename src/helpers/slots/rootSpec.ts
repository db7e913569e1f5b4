import { isStyledComponent } from "styled-components";
import type { Props } from "../../theme/styles/pieces";
import type { ComponentSpec } from "../component/componentSpec";
import { isWrapper, ROOT_RENDER, rootAttrs, withoutSwap, type RootRender } from "./rootRender";
import type { Channel } from "./SlotProvider";

type Attrs = (props: Props) => Props;

const renderIn = (props: Props): RootRender | undefined => props[ROOT_RENDER] as RootRender | undefined;

/** Lets a later attrs of a root see its props as they were given, and change its target or its children. */
export function withRootProvider(step: Attrs): Attrs {
  return (props) => {
    const render = renderIn(props);
    if (!render) return step(props);
    const given = withoutSwap(props);
    const attrs = step(given);
    return { ...attrs, ...rootAttrs(render, { ...given, ...attrs }) };
  };
}

/** Makes a component a family's root, which provides its variants to the parts inside it. */
export function rootSpec(spec: ComponentSpec, channel: Channel, ownTarget: unknown): ComponentSpec {
  // A styled target is folded into the root, which then renders that one's target.
  const target = isStyledComponent(ownTarget) ? (ownTarget as { target?: unknown }).target : ownTarget;

  const root = { channels: [channel], target };

  function provide(props: Props): Props {
    const inner = renderIn(props);
    return inner
      ? rootAttrs({ channels: [...inner.channels, channel], target }, withoutSwap(props))
      : rootAttrs(root, props);
  }

  function styles(props: Props): unknown {
    renderIn(props)!.finalProps = props;
    return spec.styles!(props);
  }

  return {
    ...spec,
    shouldForwardProp: (prop, rendered) =>
      prop === ROOT_RENDER ? isWrapper(rendered) : spec.shouldForwardProp!(prop, rendered),
    attrs: [...spec.attrs, provide],
    styles,
  };
}
