import { warnOnce } from "../../messages/warn";
import { DEFAULTED_STYLE, type AttrsStep } from "./mergeAttrs";

/**
 * Fits attrs to a styled component. styled-components spreads any `style` that they return, even
 * `undefined`, over the caller's. A function doesn't survive that, so beside one they return none.
 */
export function styledAttrs(step: AttrsStep): AttrsStep {
  return (props) => {
    const attrs = step(props);
    if (process.env.NODE_ENV !== "production" && typeof attrs.className === "function") {
      warnOnce(
        step,
        "className",
        () =>
          "withAttrs: a styled component can't take a function as its className. " +
          "Pass a string, and style the state by its attribute, as in &[data-pressed].",
      );
    }
    if (typeof props.style !== "function" && typeof attrs.style !== "function") return attrs;
    const { style, ...others } = attrs;
    if (process.env.NODE_ENV !== "production" && style && style !== props.style) {
      warnOnce(
        step,
        "style",
        () =>
          "withAttrs: the style of the attrs is left out, because a styled component can't merge a style " +
          "that is a function. Pass objects, or move the style of the attrs into the CSS.",
      );
    }
    return { ...others, [DEFAULTED_STYLE]: props[DEFAULTED_STYLE] };
  };
}
