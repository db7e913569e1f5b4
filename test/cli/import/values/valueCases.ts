import { px, srgb, token } from "../importer";

const modified = (value: string, modify: object) =>
  token("color", value, { $extensions: { "studio.tokens": { modify } } });
const scoped = (type: string, value: unknown, scope: string) =>
  token(type, value, { $extensions: { "com.figma.scopes": [scope] } });
const shadow = { color: "#0003", offsetX: px(0), offsetY: px(1), blur: px(2), spread: "0px" };

/** What the cases may alias. */
export const TARGETS = {
  ink: token("color", "#c14242"),
  gap: token("dimension", px(4)),
  two: token("number", 2),
  bare: token("fontSizes", "16"),
  ease: token("cubicBezier", [0, 0, 1, 1]),
};

/** A token, what it becomes, and a CSS property that takes that. */
export const VALUE_CASES: [token: object, expected: unknown, property: string][] = [
  [token("dimension", { value: 2, unit: "rem" }), "2rem", "width"],
  [token("dimension", "16px"), "16px", "width"],
  [token("dimension", { value: 2, unit: "dp" }), "2px", "width"],
  [token("dimension", px(0.10000000149011612)), "0.1px", "width"],
  [token("dimension", "calc({gap} + 1em)"), "calc({gap} + 1em)", "width"],
  [token("duration", { value: 0.2, unit: "s" }), "0.2s", "transition-duration"],
  [token("color", srgb([1, 0, 0], { alpha: 0.5, hex: "#ff0000" })), "rgba(255, 0, 0, 0.5)", "color"],
  [token("color", srgb([0.2823529541492462, 0, 1])), "#4800ff", "color"],
  [token("color", srgb([0.79, 0.91, 1], { hex: "#CAE8FF" })), "#cae8ff", "color"],
  [token("color", srgb([0, 0.02, 0.04])), "color(srgb 0 0.02 0.04)", "color"],
  [
    token("color", { colorSpace: "hsl", components: ["none", 0, 100], alpha: 0 }),
    "hsl(none 0% 100% / 0)",
    "color",
  ],
  ...["srgb-linear", "display-p3", "a98-rgb", "prophoto-rgb", "rec2020", "xyz-d65", "xyz-d50"].map(
    (colorSpace): [object, string, string] => [
      token("color", { colorSpace, components: [1, 0.5, 0] }),
      `color(${colorSpace} 1 0.5 0)`,
      "color",
    ],
  ),
  ...["lab", "lch", "oklab", "oklch"].map((colorSpace): [object, string, string] => [
    token("color", { colorSpace, components: [0.5, 0.1, 0.2] }),
    `${colorSpace}(0.5 0.1 0.2)`,
    "color",
  ]),
  [token("color", { colorSpace: "hwb", components: [10, 20, 30] }), "hwb(10 20% 30%)", "color"],
  [token("COLOR", " #ABCDEF "), "#abcdef", "color"],
  [token("color", "{ink}", { alpha: 0.2 }), "rgb(from {ink} r g b / 0.2)", "color"],
  [
    token("fontFamily", ["Segoe UI", "Inter", "3270", "sans-serif"]),
    '"Segoe UI", Inter, "3270", sans-serif',
    "font-family",
  ],
  [
    token("fontFamily", "'IBM Plex Mono', Courier New, monospace"),
    '"IBM Plex Mono", "Courier New", monospace',
    "font-family",
  ],
  [token("fontWeight", "extra-black"), 950, "font-weight"],
  [token("cubicBezier", [0.5, -1, 1, 2]), "cubic-bezier(0.5, -1, 1, 2)", "transition-timing-function"],
  [token("strokeStyle", { dashArray: [px(1)], lineCap: "round" }), "dashed", "border-style"],
  [token("border", { color: "{ink}", width: "{gap}", style: "dotted" }), "{gap} dotted {ink}", "border"],
  [token("border", { color: "{ink}", width: "{two}", style: "solid" }), "{two}px solid {ink}", "border"],
  [
    token("transition", { duration: "1s", delay: { value: 0, unit: "ms" }, timingFunction: "{ease}" }),
    "1s {ease} 0ms",
    "transition",
  ],
  [
    token("shadow", [shadow, { ...shadow, inset: true, color: "{ink}" }]),
    "0px 1px 2px 0px #0003, inset 0px 1px 2px 0px {ink}",
    "box-shadow",
  ],
  [
    token("gradient", [
      { color: "{ink}", position: -1 },
      { color: "#fff", position: 0.666 },
    ]),
    "linear-gradient({ink} 0%, #fff 66.6%)",
    "background-image",
  ],
  [token(undefined, srgb([0, 0, 0])), "#000000", "color"],
  [
    token("other", { x1: "0.3", y1: "0", x2: 0.8, y2: 1 }),
    "cubic-bezier(0.3, 0, 0.8, 1)",
    "transition-timing-function",
  ],
  [token("color", "#000", { $extensions: { alpha: 0.5 } }), "rgba(0, 0, 0, 0.5)", "color"],
  [token("color", { color: "{ink}", alpha: 0.5 }), "rgb(from {ink} r g b / 0.5)", "color"],
  [token("color", "linear-gradient(red, blue);"), "linear-gradient(red, blue)", "background"],
  [
    token(undefined, {
      0: { offsetX: 0, offsetY: 2, blurRadius: 8, spreadRadius: 1, color: "#000", opacity: 0.1 },
    }),
    "0px 2px 8px 1px rgba(0, 0, 0, 0.1)",
    "box-shadow",
  ],
  [
    token(undefined, [{ offset: { x: 1, y: 2 }, radius: 3, color: "red" }]),
    "1px 2px 3px 0px red",
    "box-shadow",
  ],
  [{ type: "fontFamily", value: '["Avenir Next","serif"]' }, '"Avenir Next", serif', "font-family"],
  [token("custom", "inset 0 0 0 {gap}"), "inset 0 0 0 {gap}", "box-shadow"],
  [token("string", "Don't; stop"), '"Don\'t; stop"', "content"],

  [token("dimension", "0.03125rem"), "0.03125rem", "width"],
  [token("lineHeights", "32 / {bare}"), 2, "line-height"],
  [token("sizing", "{bare} / 8 * 1rem"), "2rem", "width"],
  [token("sizing", "calc({bare} * {bare})"), "256px", "width"],
  [token("sizing", "{bare} * 150%"), "24px", "width"],
  [token("sizing", "100% - {gap}"), "calc(100% - {gap})", "width"],
  [token("sizing", "max(1rem, 16px)"), "max(1rem, 16px)", "width"],
  [token("borderRadius", "50% / 10%"), "50% / 10%", "border-radius"],
  [token("boxShadow", "0 1px rgba({ink}, 0.2)"), "0 1px rgb(from {ink} r g b / 0.2)", "box-shadow"],
  [
    token("boxShadow", { x: 1, y: 1, blur: "", spread: "", color: "red" }),
    "1px 1px 0px 0px red",
    "box-shadow",
  ],
  [
    token("color", "linear-gradient(rgba({ink}, 0), {ink})"),
    "linear-gradient(rgb(from {ink} r g b / 0), {ink})",
    "background",
  ],
  [scoped("string", "Hello {name}", "TEXT_CONTENT"), '"Hello {name}"', "content"],
  [token("spacing", "8"), "8px", "padding"],
  [token("spacing", "{gap} * {two} + 1 {gap} -2"), "9px {gap} -2px", "margin"],
  [token("spacing", "-{gap}"), "-{gap}", "margin"],
  [token("sizing", "1rem + {gap}"), "calc(1rem + {gap})", "width"],
  [token("sizing", "(1rem + {gap}) * 2"), "calc(2rem + 8px)", "width"],
  [token("color", "{ink}80"), "rgb(from {ink} r g b / 0.502)", "color"],
  [token("dimension", "var(--gap)"), "{gap}", "width"],
  [token("dimension", "var(--nowhere, 2px)"), "2px", "width"],
  [token("sizing", "0.1rem * 3"), "0.3rem", "width"],
  [token("fontSizes", "roundTo(16*1.25^5)"), "49px", "font-size"],
  [token("lineHeights", "110%"), 1.1, "line-height"],
  [token("lineHeights", "16"), "16px", "line-height"],
  [token("lineHeights", "AUTO"), "normal", "line-height"],
  [token("letterSpacing", "-5%"), "-0.05em", "letter-spacing"],
  [token("opacity", "10%"), 0.1, "opacity"],
  [token("fontWeights", "Semi Bold Italic"), 600, "font-weight"],
  [token("textDecoration", "strikethrough"), "line-through", "text-decoration"],
  [token("asset", "https://example.com/a b.png"), 'url("https://example.com/a b.png")', "background-image"],
  [
    token("boxShadow", { x: 1, y: "2", blur: 3, spread: 0, color: "rgba({ink}, 15%)", type: "innerShadow" }),
    "inset 1px 2px 3px 0px rgb(from {ink} r g b / 0.15)",
    "box-shadow",
  ],
  [token("color", "rgba(#000000, 0.5)"), "rgba(0, 0, 0, 0.5)", "color"],
  [modified("#c14242", { type: "lighten", value: "0.2", space: "srgb" }), "#cd6868", "color"],
  [modified("#c14242", { type: "darken", value: "0.2", space: "hsl" }), "#9c3333", "color"],
  [
    modified("{ink}", { type: "lighten", value: "0.2", space: "lch" }),
    "color-mix(in lch, {ink}, white 20%)",
    "color",
  ],
  [
    modified("{ink}", { type: "mix", value: "{two} / 4", space: "p3", color: "#000" }),
    "color-mix(in display-p3, {ink}, #000 50%)",
    "color",
  ],
  [modified("{ink}", { type: "alpha", value: 0.5 }), "rgb(from {ink} r g b / 0.5)", "color"],

  [scoped("number", 24, "LINE_HEIGHT"), "24px", "line-height"],
  [scoped("number", 1.25, "LINE_HEIGHT"), 1.25, "line-height"],
  [scoped("number", 40, "OPACITY"), 0.4, "opacity"],
  [scoped("string", "Bold", "FONT_STYLE"), 700, "font-weight"],
];
