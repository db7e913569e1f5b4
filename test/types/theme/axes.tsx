import { Link } from "react-router";
import { defineTheme, type DefinedTheme } from "styled-foundry";
import { ModeScope, useMode, useModeProps } from "styled-foundry/client";
import { expectTypeOf } from "vitest";

const tokens = { color: { ink: "#111" } };
const brand = defineTheme(tokens, {
  axes: { scheme: ["light", "dark", "dim"], brand: ["acme", "globex"] },
  modes: { dark: { color: { ink: "#eee" } }, "globex dark": { color: { ink: "#efe" } } },
  media: { dim: "(prefers-contrast: less)" },
  colorScheme: { dim: "dark" },
  variableName: (keys) => keys.join("-"),
  storageKey: null,
});
const axes = { scheme: ["light", "dark"] } as const;

// @ts-expect-error a mode on no axis
defineTheme(tokens, { axes, modes: { dim: {} } });
// @ts-expect-error a combination with such a mode
defineTheme(tokens, { axes, modes: { "dark globex": {} } });
// @ts-expect-error a query for no mode
defineTheme(tokens, { axes, media: { dim: "print" } });
// @ts-expect-error a token that the theme lacks
defineTheme(tokens, { axes, modes: { dark: { color: { inc: "" } } } });

brand.raw("globex dark");
brand.raw({ scheme: "dim" });
// @ts-expect-error a mode of another axis
brand.raw({ scheme: "globex" });
export const anyTheme: DefinedTheme = brand;

export function Switcher() {
  const { axes, resolvedAxes, setMode } = useMode(brand);
  expectTypeOf(axes.scheme).toEqualTypeOf<"light" | "dark" | "dim" | "system">();
  expectTypeOf(resolvedAxes.brand).toEqualTypeOf<"acme" | "globex">();
  setMode({ scheme: "system", brand: null });
  setMode("globex dark");
  // @ts-expect-error a mode of another axis
  setMode({ scheme: "globex" });
  // @ts-expect-error no such axis
  setMode({ density: "compact" });
  // @ts-expect-error a theme with no axes takes a list alone
  useMode(defineTheme(tokens, { modes: { dark: {} } })).setMode({ scheme: "dark" });
  return <div {...useModeProps()} />;
}

<ModeScope theme={brand} mode="dark" as="aside" aria-label="Help" />;
<ModeScope theme={brand} mode={{ brand: "globex" }} onClick={(event) => event.currentTarget.align} />;
<ModeScope theme={brand} mode="globex dark" as={Link} to="/" />;
// @ts-expect-error no such mode
<ModeScope theme={brand} mode="drak" />;
// @ts-expect-error a div has no href
<ModeScope theme={brand} mode="dark" href="/" />;
