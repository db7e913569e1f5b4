import { darken, defineTheme, generateHelpers, mix, shades, styled, ThemeProvider } from "styled-foundry";
import { useMode } from "styled-foundry/client";
import { expectTypeOf } from "vitest";

const tokens = {
  color: { ink: "#111", primary: shades("blue") },
  spacing: { 1: 4 },
  steps: [1, 2],
  breakpoints: { md: 920 },
};
const brand = defineTheme(tokens, {
  modes: {
    dark: { color: { ink: "{color.primary}", primary: { dark: "navy" } } },
    compact: { spacing: { "1": "2px" }, steps: [0] },
  },
});
const { color, spacing, valueFromProp } = generateHelpers(brand.theme);

expectTypeOf(brand.modeNames).toEqualTypeOf<readonly ("light" | "dark" | "compact")[]>();
expectTypeOf(brand.theme.spacing[1]).toEqualTypeOf<string>();
expectTypeOf(brand.theme.breakpoints.md).toEqualTypeOf<number>();
expectTypeOf(brand.raw("dark compact").spacing[1]).toEqualTypeOf<number>();
expectTypeOf(darken(0.1, "red")).toEqualTypeOf<string>();

styled.p<{ $ink: "ink" }>`
  margin: ${spacing(-1)};
  color: ${mix(0.5, darken(0.1, color("primary.dark")), valueFromProp("$ink", "color"))};
`;
<ThemeProvider theme={brand.theme}>
  <brand.GlobalStyle />
  <brand.ModeScript nonce="a" />
</ThemeProvider>;

// @ts-expect-error a key that the tokens lack
defineTheme(tokens, { modes: { dark: { color: { ink: "", inc: "" } } } });
const dark = { color: { ink: "", inc: "" } };
// @ts-expect-error the same, from a variable
defineTheme(tokens, { modes: { dark } });
// @ts-expect-error no such mode
brand.raw("dim");

export function Switch() {
  const { mode, resolvedMode, setMode } = useMode(brand);
  setMode(mode);
  setMode("system compact");
  brand.raw(resolvedMode);
  // @ts-expect-error no such mode
  setMode("dim");
  // @ts-expect-error nor as the second
  setMode("dark compcat");
}
