import { defineTheme, type DefinedTheme } from "styled-foundry";
import { useTokens } from "styled-foundry/client";
import { expectTypeOf } from "vitest";

interface Theme {
  scheme: "light" | "dark";
  spaces: ["0px", "4px"];
  breakpoints: { md: `@media (min-width: ${number}px)` };
  colors: { text: string; link?: string };
  gap: (steps: number) => string;
}
declare const light: Theme;
declare const dark: Theme;

const whole = defineTheme(light, { modes: { dark }, literal: ["scheme"], colorScheme: false });
expectTypeOf(whole.raw("dark")).toEqualTypeOf<Theme>();
expectTypeOf(whole).toExtend<DefinedTheme<Theme>>();
expectTypeOf(whole).toExtend<DefinedTheme>();

export function useInForce() {
  expectTypeOf(useTokens(whole)).toEqualTypeOf<Theme>();

  // With one mode, the hook has the values as they were given.
  expectTypeOf(useTokens(defineTheme(light))).toEqualTypeOf<Theme>();
  expectTypeOf(defineTheme(light).raw().scheme).toEqualTypeOf<string>();

  // A mode that is only a part may give a token any value.
  const partial = defineTheme({ ink: "#111", edge: "{ink}" } as const, { modes: { dark: { ink: "#eee" } } });
  expectTypeOf(useTokens(partial).ink).toEqualTypeOf<string>();

  // An alias is resolved, so its own text is never the value.
  expectTypeOf(useTokens(defineTheme({ ink: "#111", edge: "{ink}" } as const)).edge).toEqualTypeOf<string>();

  // @ts-expect-error The hook needs the defined theme, and not its variables.
  useTokens(whole.theme);
}
