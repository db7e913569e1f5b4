import fc from "fast-check";
import {
  componentVariants,
  createThemeParse,
  css,
  generateHelpers,
  keyframes,
  modifier,
} from "styled-foundry";
import { expect, test, vi } from "vitest";
import { MAX_COMBINATIONS } from "../../../src/variants/choose/combinationKey";
import { cssOf } from "../../support/render";
import { IS_VERSION_7 } from "../../support/release";

const base = {
  color: { a: "red", b: "blue" },
  spacing: { 1: 4 },
  type: { body: { fontSize: 12 } },
  live: () => "0",
};
const themes = [
  undefined,
  base,
  { color: { a: "pink" }, live: (props: { $n: number }) => props.$n },
  { color: { b: "teal" }, spacing: { 1: "1rem" }, type: { body: { fontWeight: 700 } } },
];
const { color, spacing, type, live, valueFromProp } = generateHelpers(base, { objectKeys: ["type"] });
const spin = keyframes`to { rotate: 1turn; }`;
const fade = keyframes`to { opacity: 0; }`;

const ENTRIES = [
  "top: 0",
  { padding: 3, color: color("b") },
  css`
    color: ${color("a")};
    margin: ${spacing(-1, 0)};
  `,
  css`
    &:hover {
      ${type("body")};
    }
  `,
  css`z-index: ${live()};`,
  createThemeParse(base)("bg-a hover:p-1"),
  css`
    animation: ${spin} 1s;
    color: ${color("b")};
  `,
  (props: { $n: number }) => `order: ${props.$n}`,
  (props: { $n: number }) =>
    props.$n > 1 &&
    css`
      animation-name: ${fade};
      color: ${color("a")};
    `,
  css<{ $ink: "a" | "b" }>`fill: ${valueFromProp("$ink", "color")};`,
  modifier("$n", css`left: ${spacing(1)};`),
  undefined,
];

const entry = fc.constantFrom<unknown>(...ENTRIES);
const value = fc.constantFrom("a", "b", "c");
const values = fc.record({ a: entry, b: entry, c: entry });
const definition = fc.record({
  base: entry,
  variants: fc.record({ x: values, y: values }),
  defaultVariants: fc.record({ x: value, y: fc.option(value) }),
  compoundVariants: fc.array(fc.record({ x: fc.uniqueArray(value), y: value, css: entry }), { maxLength: 3 }),
});
const render = fc.record({
  props: fc.record(
    { x: fc.option(value), y: value, $n: fc.nat(3), $ink: fc.constantFrom("a", "b") },
    { requiredKeys: ["$n", "$ink"] },
  ),
  theme: fc.constantFrom(...themes),
});

// 7 can't read the list of entries by itself.
test.skipIf(IS_VERSION_7)(
  "the cached output equals what styled-components makes of the chosen entries",
  () => {
    fc.assert(
      fc.property(
        definition,
        fc.array(render, { minLength: 12, maxLength: 12 }),
        ({ variants, ...options }, renders) => {
          const mixin = componentVariants(variants as never, options as never);
          for (const { props, theme } of [...renders, ...renders]) {
            const { x, y } = { ...options.defaultVariants, ...props };
            const uncached = [
              options.base,
              x && variants.x[x],
              y && variants.y[y],
              ...options.compoundVariants
                .filter((each) => each.x.includes(x!) && each.y === y)
                .map((each) => each.css),
            ].map((styles) => [styles, ";"]);
            expect(cssOf(mixin, props, theme)).toBe(cssOf(uncached, props, theme));
          }
        },
      ),
      { seed: 1, numRuns: 100 },
    );
  },
);

function countingTheme() {
  const read = vi.fn(() => "red");
  return { read, theme: { color: Object.defineProperty({}, "a", { get: read, enumerable: true }) } };
}

test("tokens are read once per theme, and users' functions on every render, in order", () => {
  const { read, theme } = countingTheme();
  const calls: string[] = [];
  const log = (name: string) => () => void calls.push(name);
  const mixin = componentVariants(
    {
      on: {
        false: [log("variant"), css`color: ${color("a")};`],
      },
    },
    { base: log("base") },
  );
  for (let render = 0; render < 2; render++) cssOf(mixin, {}, theme);
  expect(read).toHaveBeenCalledTimes(1);
  expect(calls).toEqual(["base", "variant", "base", "variant"]);
});

test("the cache is filled on demand, and bounded", () => {
  const { read, theme } = countingTheme();
  const digits = Object.fromEntries([..."0123456789"].map((digit) => [digit, ""]));
  const names = [..."abcdefghijkl"];
  const mixin = componentVariants(Object.fromEntries(names.map((name) => [name, digits])), {
    base: color("a"),
  });
  const renderNumber = (number: number) =>
    mixin({
      theme,
      ...Object.fromEntries(names.map((name, place) => [name, Math.floor(number / 10 ** place) % 10])),
    } as never);
  for (let number = 0; number <= MAX_COMBINATIONS; number++) renderNumber(number);
  read.mockClear();
  renderNumber(MAX_COMBINATIONS);
  expect(read).toHaveBeenCalledTimes(0);
  renderNumber(0);
  expect(read).toHaveBeenCalledTimes(1);
});

test("combinations stay apart where there are more of them than a number can count", () => {
  const names = Array.from({ length: 40 }, (_, index) => `v${index}`);
  const mixin = componentVariants(Object.fromEntries(names.map((name) => [name, { true: `${name}: 1;` }])));
  expect([cssOf(mixin, { v39: true }), cssOf(mixin, { v38: true }), cssOf(mixin)]).toEqual([
    "v39:1;",
    "v38:1;",
    "",
  ]);
});

test("a theme that stays is remembered again after a run of themes that didn't", () => {
  const { read, theme } = countingTheme();
  const mixin = componentVariants({}, { base: color("a") });
  for (let render = 0; render < 500; render++)
    expect(mixin({ theme: { color: { a: `c${render}` } } })).toContain(`c${render}`);
  for (let render = 0; render < 500; render++) mixin({ theme });
  expect(read.mock.calls.length).toBeLessThanOrEqual(16);
});
