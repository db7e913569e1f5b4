import { css } from "styled-components";
import { normalizeStyles } from "./normalizeStyles";

function keep(value: unknown): unknown {
  if (typeof value === "function") return "variantKeys" in value ? [value] : value;
  if (!Array.isArray(value))
    return value && typeof value === "object" && "getName" in value ? css`${value as never}` : value;
  // A list with no objects isn't prepared, and may be a `css` block, which must stay whole.
  const isPrepared = value.some((item) => item && typeof item === "object" && !("getName" in item));
  return isPrepared && !("isCss" in value) ? value.map(keep) : value;
}

/**
 * Preparing a style object wraps its mixins and keyframes in functions, which extraction would take for functions
 * of the props. In a list of their own they stay themselves, and give the same CSS. Extraction runs the development form.
 */
export function keepRecognisable<Styles>(styles: Styles): Styles {
  return normalizeStyles(styles, keep) as Styles;
}
