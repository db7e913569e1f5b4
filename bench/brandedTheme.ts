// A company's theme: a palette, semantic aliases of it, and component aliases of those, on four axes.

const numbered = <Value>(name: string, count: number, value: (index: number) => Value) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${name}${index}`, value(index)]));

const HUES = 30;
const STEPS = 12;
const ROLES = 200;
const BRAND_ROLES = 40;
const SPACES = 40;
const BRANDS = Array.from({ length: 10 }, (_, index) => `brand${index}`);

/** 2,000 tokens at a scale of 1. A larger scale has more of each kind, and its modes set more. */
export function brandedTheme(scale = 1) {
  const [hues, roles, spaces] = [HUES * scale, ROLES * scale, SPACES * scale];
  const colors = (count: number, hueShift: number, stepShift: number) => ({
    color: numbered(
      "role",
      count,
      (role) => `{palette.hue${(role + hueShift) % hues}.step${(role + stepShift) % STEPS}}`,
    ),
  });
  const spacing = (unit: number) => ({ spacing: numbered("space", spaces, (index) => (index + 1) * unit) });
  const tokens = {
    palette: numbered("hue", hues, (hue) =>
      numbered("step", STEPS, (step) => `hsl(${(hue * 360) / hues} 70% ${96 - step * 8}%)`),
    ),
    ...colors(roles, 0, 0),
    ...spacing(2),
    component: numbered("part", 140 * scale, (part) => ({
      ...numbered("color", 7, (index) => `{color.role${(part * 7 + index) % roles}}`),
      border: `1px solid {color.role${part % roles}}`,
      padding: `{spacing.space${part % spaces}}`,
      gap: `{spacing.space${(part + 1) % spaces}}`,
    })),
  };
  const modes: Record<string, object> = {
    dark: colors(roles, 0, 6),
    compact: spacing(1),
    strong: colors(roles / 10, 0, 3),
  };
  BRANDS.slice(1).forEach((brand, index) => {
    modes[brand] = colors(BRAND_ROLES * scale, index + 1, 0);
    modes[`${brand} dark`] = colors(BRAND_ROLES * scale, index + 1, 6);
  });
  const axes = {
    scheme: ["light", "dark"],
    brand: BRANDS,
    density: ["roomy", "compact"],
    contrast: ["normal", "strong"],
  };
  return { tokens, options: { axes, modes } };
}
