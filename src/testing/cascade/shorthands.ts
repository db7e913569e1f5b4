const SIDE = "(top|right|bottom|left)";

// The common shorthands, and the properties that each resets.
const RESETS: Record<string, string> = {
  margin: `margin-${SIDE}`,
  padding: `padding-${SIDE}`,
  inset: SIDE,
  gap: "(row|column)-gap",
  overflow: "overflow-[xy]",
  flex: "flex-(grow|shrink|basis)",
  "flex-flow": "flex-(direction|wrap)",
  background: "background-(?!blend).*",
  font: "font-(family|size|style|weight|stretch|variant.*)|line-height",
  border: `border-${SIDE}|border(-${SIDE})?-(width|style|color)`,
  ...Object.fromEntries(
    ["top", "right", "bottom", "left"].map((side) => [
      `border-${side}`,
      `border-${side}-(width|style|color)`,
    ]),
  ),
  ...Object.fromEntries(
    ["items", "content", "self"].map((what) => [`place-${what}`, `(align|justify)-${what}`]),
  ),
  "border-width": `border-${SIDE}-width`,
  "border-style": `border-${SIDE}-style`,
  "border-color": `border-${SIDE}-color`,
  "border-radius": "border-(top|bottom)-(left|right)-radius",
  outline: "outline-(width|style|color)",
  transition: "transition-.*",
  animation: "animation-.*",
  "list-style": "list-style-.*",
  "text-decoration": "text-decoration-(line|style|color|thickness)",
  all: "(?!--).*",
};

export function resets(shorthand: string, property: string): boolean {
  return Object.hasOwn(RESETS, shorthand) && new RegExp(`^(${RESETS[shorthand]})$`).test(property);
}
