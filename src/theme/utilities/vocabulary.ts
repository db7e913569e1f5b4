/** The scales of a theme that has no such group. */
export const DEFAULT_SCALES = {
  spacing: { xs: 5, s: 10, m: 15, l: 30, xl: 50 },
  fontSize: { xs: ".85rem", s: "1rem", m: "1.2rem", l: "1.5rem", xl: "2rem" },
} as const;

export const NAMED_COLORS = {
  white: "white",
  black: "black",
  transparent: "transparent",
  current: "currentColor",
};

/** The keys that a word ending on a group falls to, in order. */
export const GROUP_DEFAULTS = ["base", "DEFAULT", "$root"] as const;

/** Word start to the kind of token it takes, then the properties it sets. */
export const TOKEN_WORDS = {
  fc: ["color", "color"],
  bg: ["color", "background-color"],
  bc: ["color", "border-color"],
  p: ["spacing", "padding"],
  px: ["spacing", "padding-left", "padding-right"],
  py: ["spacing", "padding-top", "padding-bottom"],
  pt: ["spacing", "padding-top"],
  pr: ["spacing", "padding-right"],
  pb: ["spacing", "padding-bottom"],
  pl: ["spacing", "padding-left"],
  ps: ["spacing", "padding-inline-start"],
  pe: ["spacing", "padding-inline-end"],
  m: ["spacing", "margin"],
  mx: ["spacing", "margin-left", "margin-right"],
  my: ["spacing", "margin-top", "margin-bottom"],
  mt: ["spacing", "margin-top"],
  mr: ["spacing", "margin-right"],
  mb: ["spacing", "margin-bottom"],
  ml: ["spacing", "margin-left"],
  ms: ["spacing", "margin-inline-start"],
  me: ["spacing", "margin-inline-end"],
  gap: ["spacing", "gap"],
  br: ["radius", "border-radius"],
  fs: ["fontSize", "font-size"],
  ff: ["font", "font-family"],
  fw: ["fontWeight", "font-weight"],
  lh: ["lineHeight", "line-height"],
  sh: ["shadow", "box-shadow"],
} as const;

/** Word start to its property, then the CSS keyword for each ending. */
export const ABBREVIATED_WORDS = {
  d: [
    "display",
    { b: "block", i: "inline", ib: "inline-block", f: "flex", if: "inline-flex", g: "grid", n: "none" },
  ],
  ta: ["text-align", { c: "center", l: "left", r: "right", s: "start", e: "end", j: "justify" }],
} as const;

/** Word start to its property, then the CSS keywords that can end it. */
export const KEYWORD_WORDS = {
  ai: [
    "align-items",
    [
      "normal",
      "stretch",
      "center",
      "start",
      "end",
      "flex-start",
      "flex-end",
      "self-start",
      "self-end",
      "baseline",
    ],
  ],
  // prettier-ignore
  jc: [
    "justify-content",
    ["normal", "stretch", "center", "start", "end", "flex-start", "flex-end", "left", "right",
      "space-between", "space-around", "space-evenly"],
  ],
  fd: ["flex-direction", ["row", "row-reverse", "column", "column-reverse"]],
} as const;

/** In the order that they come out, so that `active:` beats `hover:` however the words are written. */
export const STATES = ["hover", "focus", "focus-visible", "active", "disabled"] as const;
