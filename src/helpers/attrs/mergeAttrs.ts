import type { Props } from "../../theme/styles/pieces";
import { DEFAULTED, fillDefaults } from "./fillDefaults";

const DEFAULTED_STYLE = "$sfDefaultedStyle";

/** Attrs from an object: the caller wins, also inside `style`. styled-components joins `className`. */
export function defaultAttrs({ className, style, ...defaults }: Props): (props: Props) => Props {
  return (props) => {
    const attrs = fillDefaults(props, defaults);
    if (className) attrs.className = className;
    if (style) {
      const given = { ...(props.style as Props), [DEFAULTED]: props[DEFAULTED_STYLE] };
      const { [DEFAULTED]: defaulted, ...filled } = fillDefaults(given, style as Props);
      attrs.style = filled;
      attrs[DEFAULTED_STYLE] = defaulted;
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
export function computedAttrs(
  compute: (context: { props: Props; theme: unknown }) => Props,
): (props: Props) => Props {
  return ({ theme = {}, [DEFAULTED]: defaulted, [DEFAULTED_STYLE]: defaultedStyle, ...props }) => {
    const attrs = compute({ props, theme });
    return {
      ...attrs,
      [DEFAULTED]: without(defaulted, attrs),
      [DEFAULTED_STYLE]: without(defaultedStyle, attrs?.style),
    };
  };
}

/** Applies attrs to props as styled-components would, for a component that isn't styled. */
export function applyAttrs(props: Props, attrs: Props): Props {
  const merged = { ...props, ...without(attrs, { [DEFAULTED]: true, [DEFAULTED_STYLE]: true }) };
  const className = [...new Set([attrs.className, props.className])].filter(Boolean).join(" ");
  if (className) merged.className = className;
  if ("style" in attrs) merged.style = { ...(props.style as Props), ...(attrs.style as Props) };
  return merged;
}
