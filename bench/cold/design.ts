import { range } from "../tokenSamples";

// The library that every contender of the cold page implements. A value such as "$color.accent0" is a token.

export type Styles = { [property: string]: string | Styles };

export interface ComponentDesign {
  base: Styles;
  variants: Record<"tone" | "look" | "size", Record<string, Styles>>;
  compounds: { tone: string; look: string; css: Styles }[];
}

const TONES = ["accent", "neutral", "danger", "success", "warning", "info"];
const LOOKS = ["solid", "soft", "outline"];
const SIZES = ["sm", "md", "lg"];
const ROLES = ["Solid", "Hover", "Soft", "Edge", "Text"];

const byKey = <Value>(keys: (string | number)[], value: (index: number) => Value) =>
  Object.fromEntries(keys.map((key, index) => [key, value(index)]));

export const tokens = {
  color: byKey(
    ["page", "ink", ...TONES.flatMap((tone) => ROLES.map((role) => tone + role))],
    (index) => `#${(0x203040 + index * 0x060504).toString(16)}`,
  ),
  space: byKey(
    range(8).map((step) => `s${step}`),
    (step) => `${2 + step * 2}px`,
  ),
  radius: byKey(SIZES, (step) => `${4 + step * 2}px`),
  fontSize: byKey(SIZES, (step) => `${12 + step * 2}px`),
};

function baseOf(index: number): Styles {
  return {
    display: "inline-flex",
    alignItems: "center",
    justifyContent: "center",
    boxSizing: "border-box",
    position: "relative",
    minWidth: `${20 + index}px`,
    margin: `$space.s${index % 3}`,
    gap: `$space.s${index % 4}`,
    borderWidth: "1px",
    borderStyle: "solid",
    borderColor: "transparent",
    borderRadius: `$radius.${SIZES[index % 3]}`,
    color: "$color.ink",
    backgroundColor: "$color.page",
    fontFamily: "sans-serif",
    fontWeight: "500",
    lineHeight: "1.25",
    whiteSpace: "nowrap",
    cursor: "pointer",
    transition: "background-color 120ms",
    "&:focus-visible": { outlineStyle: "solid", outlineWidth: "2px", outlineOffset: "$space.s0" },
    "&:disabled": { opacity: "0.5", cursor: "not-allowed" },
    "@media (prefers-reduced-motion: reduce)": { transition: "none" },
  };
}

function compoundOf(tone: string, look: string): Styles {
  const role = (name: string) => `$color.${tone}${name}`;
  return {
    backgroundColor: { solid: role("Solid"), soft: role("Soft"), outline: "transparent" }[look]!,
    color: look === "solid" ? "$color.page" : role("Text"),
    "&:hover": { backgroundColor: role(look === "solid" ? "Hover" : "Soft") },
  };
}

export const components: ComponentDesign[] = range(40).map((index) => ({
  base: baseOf(index),
  variants: {
    tone: byKey(TONES, (tone) => ({ outlineColor: `$color.${TONES[tone]}Edge` })),
    look: byKey(LOOKS, (look) => ({ borderColor: look === 2 ? "currentColor" : "transparent" })),
    size: byKey(SIZES, (size) => ({
      paddingBlock: `$space.s${size + (index % 2)}`,
      paddingInline: `$space.s${size + 3}`,
      fontSize: `$fontSize.${SIZES[size]}`,
    })),
  },
  compounds: TONES.flatMap((tone) => LOOKS.map((look) => ({ tone, look, css: compoundOf(tone, look) }))),
}));

/** The code of a thousand elements, which show four looks of each component. A list of them would outweigh some contenders. */
export const ELEMENTS = `Array.from({ length: 1000 }, (_, index) => {
  const component = index % ${components.length};
  const look = (Math.floor(index / ${components.length}) % 4) * 7 + component;
  const [tones, looks, sizes] = ${JSON.stringify([TONES, LOOKS, SIZES])};
  return [component, tones[look % 6], looks[Math.floor(look / 2) % 3], sizes[Math.floor(look / 5) % 3]];
})`;
