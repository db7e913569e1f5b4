import * as foundry from "styled-foundry";
import { ModeScope } from "styled-foundry/client";
import { renderWithStyles } from "styled-foundry/server";
import { expect, test } from "vitest";
import { render } from "../support/render";
import { takeWarnings } from "../support/warnings";

const theme = { color: { a: { solid: "red" } } };
const mixin = foundry.componentVariants({});
const family = foundry.slotVariants(["root", "part"], {});

const CALLS: Record<string, (options: never) => unknown> = {
  defineTheme: (options) => foundry.defineTheme(theme, options),
  palette: (options) => foundry.palette(theme, "color", ["a"], options),
  generateHelpers: (options) => foundry.generateHelpers(theme, options),
  createThemeParse: (options) => foundry.createThemeParse(theme, options),
  withVariants: (options) => foundry.withVariants("p", mixin, options),
  createSlots: (options) => foundry.createSlots(family, { root: "p", part: "b" }, options),
  renderWithStyles: (options) => renderWithStyles(null, options),
};
// These have always taken null for no options.
const LENIENT_CALLS: typeof CALLS = {
  componentVariants: (options) => foundry.componentVariants({}, options),
  slotVariants: (options) => foundry.slotVariants(["root", "part"], {}, options),
  extend: (options) => mixin.extend({}, options),
  withAttrs: (options) => foundry.withAttrs("p", {}, options),
  withContainer: (options) => foundry.withContainer("div", options),
};

test.each(Object.entries({ ...CALLS, ...LENIENT_CALLS }))(
  "%s warns once of an option that it lacks",
  (name, call) => {
    call({ side: true } as never);
    call({ side: true } as never);
    expect(takeWarnings()).toEqual([
      expect.stringContaining(`${name}: there is no option "side", so it is ignored. `),
    ]);
  },
);

test("the warning suggests the option that was meant", () => {
  foundry.defineTheme(theme, { axis: {} } as never);
  expect(takeWarnings()).toEqual([expect.stringContaining('Did you mean "axes"?')]);
});

test.each(Object.entries(CALLS))("%s refuses null as its options, by name", (name, call) => {
  expect(() => call(null as never)).toThrow(`${name}: the options must be an object, not null.`);
});

test.each(Object.entries(LENIENT_CALLS))("%s takes null for no options", (_, call) => {
  expect(call(null as never)).toBeDefined();
});

test.each(["modes", "media", "colorScheme"])("defineTheme refuses null as %s, by name", (name) => {
  expect(() => foundry.defineTheme(theme, { [name]: null })).toThrow(`${name} must be an object, not null.`);
});

test("a key that names no axis warns, and its mode still counts", () => {
  const brand = foundry.defineTheme(
    { a: 1 },
    { axes: { scheme: ["light", "dark"] }, modes: { dark: { a: 2 } } },
  );
  expect(brand.raw({ noSuchAxis: "dark" } as never)).toEqual({ a: 2 });
  expect(render(<ModeScope theme={brand} mode={{ schema: "dark" } as never} />).html).toContain("dark");
  expect(takeWarnings()).toEqual([
    '[styled-foundry] raw: there is no axis "noSuchAxis". Use one of: "scheme".',
    '[styled-foundry] ModeScope: there is no axis "schema". Did you mean "scheme"?',
  ]);
});
