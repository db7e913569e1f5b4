import { classNames, type Mixin, type Responsive } from "styled-foundry";
import { extractedMixin } from "styled-foundry/extract/runtime";
import { expect, test } from "vitest";
import { takeWarnings } from "../support/warnings";

// Built libraries hold tables like this one. Never edit it: if it fails, the change breaks them.
const FORMAT_1 = {
  format: 1,
  source: "button of Button.styles.ts",
  base: "b",
  variants: [
    { name: "size", keys: ["sm", "lg"], classes: ["sm", "lg"], scale: 0 },
    { name: "on", keys: ["true"], classes: ["on", ""], scale: 0 },
  ],
  compounds: [
    [
      "both",
      [
        [0, [2]],
        [1, [1]],
      ],
    ],
  ],
  scales: [
    [
      [["base"], ["md"]],
      [["base"], ["@wide"]],
    ],
  ],
};

type Breakpoint = "md" | "@wide";
type Props = { size: Responsive<"sm" | "lg", Breakpoint>; on?: Responsive<boolean, Breakpoint> };
const button = extractedMixin(FORMAT_1 as never) as Mixin<Props, Breakpoint>;

test.each<[Props, string]>([
  [{ size: "sm" }, "b sm"],
  [{ size: "lg", on: true }, "b lg on both"],
  [{ size: { base: "lg", md: "lg" } }, "b lg"],
  [{ size: { base: "sm", md: "lg" }, on: true }, "b sm-v0 lg-v1 on both-v1"],
  [{ size: { md: "lg" }, on: { "@wide": true } }, "b lg-v1 on-c1 both-v1-c1"],
])("a table of format 1 gives %j its classes", (props, classes) => {
  expect(classNames(button, props)).toBe(classes);
});

test("a wrong value is a compile error, and warns at render", () => {
  // @ts-expect-error -- no such size
  expect(classNames(button, { size: "xl" })).toBe("b");
  // @ts-expect-error -- the size is required
  expect(classNames(button)).toBe("b");
  expect(takeWarnings()).toEqual([
    expect.stringContaining('button of Button.styles.ts: "size" has no value "xl"'),
    expect.stringContaining('"size" is required'),
  ]);
});

// Never edit this one either. Its second reader runs only while the first variant is on.
const FORMAT_2 = {
  format: 2,
  source: "Row of Row.tsx",
  base: "b",
  variants: [
    { name: "$on", keys: ["true"], inner: true, reader: 0, classes: ["on", ""] },
    {
      name: "$gap",
      keys: ["1", "2"],
      default: null,
      inner: true,
      reader: 1,
      when: [[0, [1]]],
      onMissing: "ignore",
      classes: ["one", "two"],
    },
  ],
  compounds: [],
  scales: [],
};

test.each([
  [{}, "b"],
  [{ $on: "yes", $gap: { step: 2 } }, "b on two"],
  [{ $on: "yes", $gap: { step: 7 } }, "b on"],
])("a table of format 2 gives %j its classes", (props, classes) => {
  const row = extractedMixin(
    FORMAT_2 as never,
    ({ $on }) => !!$on,
    ({ $gap }) => ($gap as { step: number }).step,
  );
  expect(classNames(row as Mixin<object>, props)).toBe(classes);
});

test("a later format asks for an update", () => {
  expect(() => extractedMixin({ ...FORMAT_1, format: 3 } as never)).toThrow(
    "format 3. Update styled-foundry",
  );
});
