import {
  componentVariants,
  createThemeParse,
  css,
  darken,
  defineTheme,
  generateHelpers,
  keyframes,
  modifier,
  styled,
  ThemeProvider,
  themeValue,
  variants,
} from "styled-foundry";
import { describe, expect, test } from "vitest";
import { withManyLooks } from "../support/manyLooks";
import { mount } from "../support/mount";
import { IS_VERSION_7 } from "../support/release";
import { takeWarnings } from "../support/warnings";

// The law: a helper in any position gives the CSS that its author meant, or a warning. Its neighbours always stay whole.

const tokens = (n: number) => ({
  color: { ink: `rgb(${n}, ${n}, ${n})` },
  size: { md: n },
  spacing: { 1: n },
  text: { h1: { paddingTop: n, "&::after": { order: n } } },
  breakpoints: { tiny: n, vast: 99_999 },
});

// The helpers are made from 3, and the theme in force says 7.
const own = tokens(3);
const brand = defineTheme(own, {
  modes: { other: { ...tokens(7), breakpoints: {} } },
});
const THEMES = [
  ["a provider's theme", own, tokens(7)],
  ["a defined theme", brand.theme, brand.theme],
] as const;

type Styles = (helper: never) => unknown;
const Probe = withManyLooks(
  styled.p<{ $styles: unknown; $on: boolean; $key: string }>`${(props) => props.$styles as string}`,
);

/** The ways that styles reach a component. */
const CARRIERS: Record<string, (styles: never) => unknown> = {
  base: (base) => componentVariants({}, { base }),
  variant: (styles) => componentVariants({ $on: { true: styles } }),
  compound: (styles) =>
    componentVariants({ $on: { true: "" } }, { compoundVariants: [{ $on: true, css: styles }] }),
  "function in an entry": (styles) => componentVariants({}, { base: () => styles }),
  modifier: (styles) => modifier("$on", styles),
  "function in a modifier": (styles) => modifier("$on", () => styles),
  variants: (styles) => variants("$key", { md: styles }),
  "modifier in an entry": (styles) => componentVariants({}, { base: modifier("$on", styles) }),
};

describe.each(THEMES)("with %s", (_, source, inForce) => {
  const helpers = generateHelpers(source as typeof own, { objectKeys: ["text"] });
  const { color, size, spacing, text, breakpoints, value, valueFromProp } = helpers;
  const fade = keyframes`to { opacity: 0; }`;

  /** A helper, made anew for each use so that its warnings are too, then a property and what it must compute to. */
  const VALUES: [string, () => unknown, string, string][] = [
    ["a colour", () => color("ink"), "color", "rgb(7, 7, 7)"],
    ["a number", () => size("md"), "height", "7px"],
    ["a number", () => value("size.md"), "zIndex", "7"],
    ["spacing", () => spacing(-1), "marginTop", "-7px"],
    ["valueFromProp", () => valueFromProp("$key", "size"), "height", "7px"],
    ["themeValue", () => themeValue("size.md"), "height", "7px"],
    ["a colour function", () => darken(0, color("ink")), "color", "rgb(7, 7, 7)"],
    ["variants", () => variants("$key", { md: size("md") }), "height", "7px"],
    ["modifier", () => modifier("$on", size("md")), "height", "7px"],
    ["a token in a block", () => css`${spacing(1)} ${spacing(1)}`, "padding", "7px"],
    ["keyframes", () => fade, "animationName", fade.name],
    ["keyframes in a block", () => css`${fade}, ${fade}`, "animationName", `${fade.name}, ${fade.name}`],
  ];
  const padded = () => ({ paddingTop: size("md") });
  const BLOCKS: [string, () => unknown][] = [
    ["an object token", () => text("h1")],
    ["themeValue", () => themeValue("text.h1")],
    ["themeParse", () => createThemeParse(source as typeof own)("pt-1")],
    ["modifier", () => modifier("$on", padded())],
    ["variants", () => variants("$key", { md: padded() })],
    ["a mixin", () => componentVariants({ $on: { true: padded() } })],
    ["a css block", () => css`&& { padding-top: ${spacing(1)}; }`],
  ];

  async function computed(styles: unknown) {
    const { find } = await mount(
      <ThemeProvider theme={inForce}>
        <brand.GlobalStyle />
        <Probe data-mode="other" $styles={styles} $on $key="md" />
      </ThemeProvider>,
    );
    const style = getComputedStyle(find("p"));
    // A relative colour computes to another notation.
    return (property: string) =>
      style[property as "color"].replace(/^color\(srgb (.*)\)$/, (_, channels: string) => {
        return `rgb(${channels
          .split(" ")
          .map((channel) => Math.round(+channel * 255))
          .join(", ")})`;
      });
  }

  const amid = (members: object) => ({ outlineOffset: 1, ...members, order: 2 });
  const hyphenated = (property: string) => property.replace(/[A-Z]/g, "-$&").toLowerCase();

  describe.each(Object.entries(CARRIERS))("through %s", (carrier, carry) => {
    async function check(styles: unknown, property: string, expected: string) {
      const read = await computed(carry(styles as never)).catch((error: Error) => {
        // On 7, these two helpers may refuse what they can't give it.
        if (!IS_VERSION_7 || !/(modifier|variants)$/.test(carrier)) throw error;
        expect(error.message).toContain("Write these styles as one css block");
      });
      if (!read) return;
      expect([read("outlineOffset"), read("order")]).toEqual(["1px", "2"]);
      expect(read(property)).toBe(expected);
    }

    test.each(VALUES)("%s is a value", async (_, make, property, expected) => {
      const objects = [
        amid({ [property]: make() }),
        amid({ [hyphenated(property)]: make() }),
        amid({ [property]: () => make() }),
        amid({ "&&": { "@media all": { [property]: make() } } }),
        [amid({}), { [property]: make() }],
      ];
      for (const styles of objects) await check(styles, property, expected);
    });

    test.each(BLOCKS)("%s is a block", async (_, make) => {
      const places: Styles[] = [
        (helper) => css`outline-offset: 1px; ${helper}; order: 2;`,
        (helper) => css`outline-offset: 1px; && { ${helper} } order: 2;`,
        (helper) => [helper, ";", amid({})],
        (helper) => amid({ "&&": helper }),
        (helper) => amid({ "@media all": () => helper }),
        (helper) => amid({ [breakpoints.min("tiny")]: helper, [breakpoints.min("vast")]: { order: 3 } }),
      ];
      for (const place of places) await check(place(make() as never), "paddingTop", "7px");
    });

    test("an object token can be spread, at the top or in a nested block", async () => {
      await check(amid({ paddingTop: 1, ...text("h1") }), "paddingTop", "7px");
      await check(amid({ ...text("h1"), paddingTop: 1 }), "paddingTop", "1px");
      await check(amid({ "&&": { ...themeValue("text.h1") } }), "paddingTop", "7px");
    });
  });

  // Here styled-components reads a template, or a helper is misused, so the result may be a warning.
  describe("in an entry", () => {
    async function check(styles: unknown, property: string, expected: string) {
      const read = await computed(componentVariants({}, { base: styles as never }));
      expect([read("outlineOffset"), read("order")]).toEqual(["1px", "2"]);
      expect(takeWarnings().length > 0, "warns exactly where the style is lost").toBe(
        read(property) !== expected,
      );
    }

    test.each(VALUES)("%s works in a template, or warns", async (_, make, property, expected) => {
      for (const unit of /^[\d-]+px$/.test(expected) ? ["", "px"] : [""]) {
        const styles = css`outline-offset: 1px; ${hyphenated(property)}: ${make() as string}${unit}; order: 2;`;
        await check(styles, property, expected);
      }
    });

    test.each(BLOCKS)("%s as a value warns", async (_, make) => {
      await check(amid({ span: make() }), "paddingTop", "7px");
    });
  });

  test.each([
    ["a token", () => generateHelpers(source as typeof own).color("ink")],
    ["a scalar in an objectKeys group", () => text("h1.paddingTop")],
    ["a query", () => breakpoints.min("tiny")],
    ...VALUES.slice(3, 9),
    ...BLOCKS.slice(2),
  ])("%s that is spread is reported, and leaves its neighbours whole", async (_, make) => {
    const read = await computed(componentVariants({}, { base: amid(make() as object) }));
    expect([read("outlineOffset"), read("order")]).toEqual(["1px", "2"]);
    expect(takeWarnings()).toEqual([expect.stringContaining("is spread into a style object")]);
  });
});
