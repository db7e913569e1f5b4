import { generateHelpers, modifier, variants } from "styled-foundry";
import { expect, test } from "vitest";
import { PROP_STYLES } from "../../src/styles/propStyles";

const theme = { color: { ink: "red" } };
const map = { sm: { order: 1 } };
const isOn = () => true;

test.each([
  [modifier("$on", map.sm), { kind: "modifier", prop: "$on", styles: map.sm }],
  [modifier(isOn, "top: 0;"), { kind: "modifier", prop: isOn, styles: "top: 0;" }],
  [variants("$size", map, "sm"), { kind: "variants", prop: "$size", map, defaultValue: "sm" }],
  [
    generateHelpers(theme).valueFromProp("$ink", "color", "ink"),
    { kind: "valueFromProp", prop: "$ink", theme, group: "color", fallback: "ink", hasObjects: false },
  ],
])("a tool can read a helper's definition, which a spread doesn't copy: %#", (helper, definition) => {
  expect(Reflect.get(helper, PROP_STYLES)).toEqual(definition);
  expect({ ...helper }).not.toHaveProperty(PROP_STYLES);
});
