import { bootstrap, polaris, tailwind } from "@theme-ui/presets";
import { createThemeParse, generateHelpers, shades, styled, themeValue, type Token } from "styled-foundry";
import { expectTypeOf } from "vitest";
import json from "./theme.json";

const theme = {
  color: { text: { muted: "gray" }, surface: { raised: "white", sunken: "black" }, primary: shades("blue") },
  spacing: { 1: 4, 1.5: 6, md: "1rem" },
  typography: { body: { fontSize: 16 } },
  breakpoints: { md: 920 },
  layer: 5,
};
const { color, spacing, typography, breakpoints, layer, value, valueFromProp } = generateHelpers(theme, {
  objectKeys: ["typography"],
});

expectTypeOf(color("primary")).toEqualTypeOf<Token<string>>();
expectTypeOf(color("primary.dark")).toEqualTypeOf<Token<string>>();
expectTypeOf(layer()).toEqualTypeOf<Token<number>>();
expectTypeOf(typography("body")).toEqualTypeOf<Token<{ fontSize: number }>>();
expectTypeOf(typography()).toEqualTypeOf<Token<{ body: { fontSize: number } }>>();
expectTypeOf(value("typography.body.fontSize")).toEqualTypeOf<Token<number>>();
expectTypeOf(value("typography.body")).toEqualTypeOf<Token<{ fontSize: number }>>();

styled.p<{ $surface?: "raised" | "sunken" }>`
  ${typography("body")};
  padding: ${spacing("1", 1.5, -1.5, "-md")} ${spacing(0, "auto")};
  background: ${valueFromProp("$surface", "color.surface", "raised")};
  ${breakpoints.min("md")} {
    color: ${themeValue("any.path")};
  }
`;
styled.p({ color: theme.color.primary, [breakpoints.min("md")]: { margin: 0 } });
generateHelpers(json).spacing(1);

// @ts-expect-error a wrong path
color("text.mutd");
// @ts-expect-error a group outside objectKeys
color("text");
// @ts-expect-error the same, from the root
value("color.text");
// @ts-expect-error a string's own member
color("primary.length");
// @ts-expect-error a length, not a key
spacing("12px");
// @ts-expect-error five values
spacing(1, 1, 1, 1, 1);
// @ts-expect-error no such breakpoint
breakpoints.min("xl");
// @ts-expect-error no breakpoints, so no mediaQuery
generateHelpers(json).mediaQuery;
// @ts-expect-error a fallback outside the group
valueFromProp("$surface", "color.surface", "muted");

// @ts-expect-error a misspelt prop
styled.p<{ $surface?: "raised" }>`color: ${valueFromProp("$surfce", "color.surface", "raised")};`;
const surface = valueFromProp("$surface", "color.surface");
// @ts-expect-error optional only with a fallback
styled.p<{ $surface?: "raised" }>`${surface}`;
// @ts-expect-error the declared prop has a value that the group lacks
styled.p<{ $surface: "flat" }>`${surface}`;

const parse = createThemeParse(theme, { utilities: { clip: "overflow: clip;" } });
styled.p`${parse("bg-primary-darkest fc-text-muted/50 fs-xl -mt-1.5 mx-auto br-md\n md:hover:clip jc-space-between d-if")}`;
createThemeParse({ palette: { ink: "#111" } }, { groups: { color: "palette" } })("fc-ink p-xs");
// @ts-expect-error a wrong word
parse("p-1 fc-primry");
// @ts-expect-error a wrong prefix
parse("xl:p-1");
// @ts-expect-error padding can't be negative
parse("-p-1");
// @ts-expect-error a group with no base
parse("fc-text");

const foreign = generateHelpers(tailwind, { spacingName: "space" });
expectTypeOf(foreign.colors("gray.3")).toEqualTypeOf<Token<(typeof tailwind.colors.gray)[number]>>();
foreign.sizes("1/2");
foreign.space(1, -2);
foreign.breakpoints.min(0);
expectTypeOf(generateHelpers(polaris).fontSizes(2)).toEqualTypeOf<Token<number>>();
generateHelpers(bootstrap).value("colors.primary");
// @ts-expect-error not in that preset
foreign.colors("mauve.3");

createThemeParse(theme, { utilities: { link: { color: color("primary") } } })("hover:link");
