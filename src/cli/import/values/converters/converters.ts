import { color } from "./color";
import { SINGLE_VALUES } from "./composites";
import type { Context, Scalar } from "./context";
import { QUANTITIES } from "./quantities";
import { asset, css, fontFamily, fontWeight, keyword, text } from "./text";
import type { Kind } from "./types";

/** For each kind, how a value that is no alias becomes one CSS value. */
export const CONVERTERS: Record<Kind, (value: unknown, context: Context) => Scalar> = {
  ...QUANTITIES,
  ...SINGLE_VALUES,
  color,
  asset,
  css,
  fontFamily,
  fontWeight,
  text,
  textCase: keyword({
    original: "none",
    upper: "uppercase",
    lower: "lowercase",
    title: "capitalize",
    "small-caps": "none",
    "small-caps-forced": "none",
  }),
  textDecoration: keyword({ strikethrough: "line-through", "strike-through": "line-through" }),
  // As a whole token, these two are groups of properties.
  typography: text,
  composition: text,
};
