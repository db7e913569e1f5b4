import React, { type Context, type ReactElement, type ReactNode } from "react";
import { toText } from "../../messages/quote";
import type { Props } from "../../theme/styles/pieces";
import { isGroup } from "../../theme/tree/paths";
import type { AnyMixin } from "../../variants/mixin/createMixin";
import type { ComponentSpec } from "../component/componentSpec";

const ROOT_RENDER = "$sfRootRender";

/** One render of a root. Its attrs make it, its styles complete it, and its provider reads it. */
interface RootRender {
  context: Context<Props | undefined>;
  variantKeys: string[];
  /** Only a component's styles see its props after every attrs has run, so they put them here. */
  finalProps: Props;
}

/** Equal values give an equal result, and so do responsive objects that are made anew on each render. */
function fingerprint(value: unknown): unknown {
  if (!isGroup(value)) return value;
  return Object.keys(value)
    .sort()
    .map((name) => `${name}:${toText(value[name])}`)
    .join();
}

function SlotProvider({ render, children }: { render: RootRender; children?: ReactNode }): ReactElement {
  const { context, variantKeys, finalProps } = render;
  const value = React.useMemo(
    () => {
      const variants: Props = {};
      for (const name of variantKeys) variants[name] = finalProps[name];
      return variants;
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- compared by value, and of a fixed length
    variantKeys.map((name) => fingerprint(finalProps[name])),
  );
  return React.createElement(context.Provider, { value }, children);
}

function insideProvider(render: RootRender, children: unknown): unknown {
  if (typeof children === "function")
    return (...values: unknown[]) => insideProvider(render, children(...values));
  // Text holds no parts, and `<textarea>` or `<option>` would refuse an element.
  if (!children || typeof children !== "object") return children;
  return React.createElement(SlotProvider, { render }, children as ReactNode);
}

/** Puts the children that a later attrs gives a root inside its provider too. */
export function withRootProvider(step: (props: Props) => Props): (props: Props) => Props {
  return (props) => {
    const attrs = step(props);
    const render = props[ROOT_RENDER] as RootRender | undefined;
    return render && attrs.children ? { ...attrs, children: insideProvider(render, attrs.children) } : attrs;
  };
}

/** Makes a component a family's root, which provides its variants to the parts inside it. */
export function rootSpec(
  spec: ComponentSpec,
  mixin: AnyMixin,
  context: Context<Props | undefined>,
): ComponentSpec {
  function provide(props: Props): Props {
    const render = { context, variantKeys: mixin.variantKeys, finalProps: props };
    return { [ROOT_RENDER]: render, children: insideProvider(render, props.children) };
  }

  function styles(props: Props): unknown {
    (props[ROOT_RENDER] as RootRender).finalProps = props;
    return mixin(props);
  }

  return { ...spec, attrs: [...spec.attrs, provide], styles };
}
