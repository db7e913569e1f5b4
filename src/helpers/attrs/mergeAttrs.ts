import type { Props } from "../../styles/pieces";
import { DEFAULTED, fillDefaults } from "./fillDefaults";
import { perState } from "./perState";

/** Gives the props to add to those so far. */
export type AttrsStep = (props: Props) => Props;

/** Like `DEFAULTED`, for the properties of `style`. */
export const DEFAULTED_STYLE = "$sfDefaultedStyle";

function fillStyle(given: unknown, defaulted: unknown, defaults: unknown): Props {
  return fillDefaults({ ...(given as Props), [DEFAULTED]: defaulted }, defaults as Props);
}

/** Attrs from an object: the caller wins, also inside `style`. styled-components joins `className`. */
export function defaultAttrs({ className, style, ...defaults }: Props): AttrsStep {
  return (props) => {
    const attrs = fillDefaults(props, defaults);
    if (className) attrs.className = className;
    if (style) {
      const filled = perState(fillStyle, props.style, props[DEFAULTED_STYLE], style);
      attrs.style = perState((all) => without(all, { [DEFAULTED]: true }), filled);
      attrs[DEFAULTED_STYLE] = perState((all) => (all as Props)[DEFAULTED], filled);
    }
    return attrs;
  };
}

function without(record: unknown, given: unknown): Props {
  return Object.fromEntries(
    Object.entries(record ?? {}).filter(([name]) => !Object.hasOwn(given ?? {}, name)),
  );
}

/** Attrs from a function. What it sets counts as given, even where that equals an inner default. */
export function computedAttrs(compute: (context: { props: Props; theme: unknown }) => Props): AttrsStep {
  return ({ theme = {}, [DEFAULTED]: defaulted, [DEFAULTED_STYLE]: defaultedStyle, ...props }) => {
    const attrs = compute({ props, theme });
    return {
      ...attrs,
      [DEFAULTED]: without(defaulted, attrs),
      [DEFAULTED_STYLE]: perState(without, defaultedStyle, attrs?.style),
    };
  };
}

export function joinClasses(...classNames: unknown[]): string {
  return [...new Set(classNames)].filter(Boolean).join(" ");
}

function mergeStyles(under: unknown, over: unknown): Props {
  return { ...(under as Props), ...(over as Props) };
}

/** Applies attrs to the props of a component that isn't styled. Unlike styled-components, it merges functions too. */
export function applyAttrs(props: Props, attrs: Props): Props {
  const merged = { ...props, ...without(attrs, { [DEFAULTED]: true, [DEFAULTED_STYLE]: true }) };
  const className = attrs.className
    ? perState(joinClasses, attrs.className, props.className)
    : props.className;
  if (className) merged.className = className;
  if ("style" in attrs) merged.style = perState(mergeStyles, props.style, attrs.style);
  return merged;
}
