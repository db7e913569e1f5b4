import fc from "fast-check";
import type { ReactNode } from "react";
import { createTheme } from "styled-components";
import {
  componentVariants,
  createThemeParse,
  css,
  darken,
  defineTheme,
  generateHelpers,
  styled,
  ThemeProvider,
} from "styled-foundry";
import { expect, test } from "vitest";
import { mount } from "../../support/mount";
import { IS_VERSION_7 } from "../../support/release";

const NAMES = ["t0", "t1", "t2", "t3", "t4", "t5"];
const MODES = ["dark", "compact", "ocean"];

// An alias points only to an earlier token, so that no combination has a cycle.
function value(index: number) {
  const word = fc.stringMatching(/^w[a-z]{3}$/);
  if (!index) return word;
  const alias = fc.nat(index - 1).map((target) => `{t${target}}`);
  return fc.oneof(
    word,
    alias,
    fc.tuple(alias, alias).map((pair) => pair.join(" ")),
  );
}
const tokens = Object.fromEntries(NAMES.map((name, index) => [name, value(index)]));
const mode = fc
  .record(tokens, { requiredKeys: [] })
  .chain((all) =>
    fc
      .subarray(Object.entries(all), { maxLength: Math.min(3, Object.keys(all).length) })
      .map((pairs) => Object.fromEntries(pairs)),
  );

test("each element shows the tokens of its inherited and own modes", async () => {
  const { container, update } = await mount(null);
  const nesting = fc.array(fc.shuffledSubarray(["light", ...MODES], { minLength: 1, maxLength: 2 }), {
    minLength: 1,
    maxLength: 4,
  });
  let disjoint = 0;

  await fc.assert(
    fc.asyncProperty(
      fc.record(tokens),
      fc.record({ dark: mode, compact: mode, ocean: mode }),
      nesting,
      async (base, modes, levels) => {
        const brand = defineTheme(base, { modes });
        const tree = levels.reduceRight<ReactNode>(
          (inner, names) => <div data-mode={names.join(" ")}>{inner}</div>,
          null,
        );
        await update(
          <>
            <brand.GlobalStyle />
            {tree}
          </>,
        );

        let applied: (keyof typeof modes)[] = [];
        container.querySelectorAll("div").forEach((element, depth) => {
          const own = MODES.filter((name) => levels[depth]!.includes(name)) as typeof applied;
          applied = [...(levels[depth]!.includes("light") ? [] : applied), ...own];
          const shown = JSON.parse(JSON.stringify(brand.resolve(element)).replace(/ +/g, " "));

          // The nearest mode that names a token defines it, and aliases are read at the element.
          expect(shown).toEqual(
            defineTheme(Object.assign({}, base, ...applied.map((name) => modes[name]))).raw(),
          );

          const named = [...new Set(applied)].flatMap((name) => Object.keys(modes[name]));
          if (new Set(named).size < named.length) return;
          disjoint++;
          expect(shown).toEqual(brand.raw(applied.join(" ") as "dark"));
        });
      },
    ),
    { seed: 1, numRuns: 300 },
  );
  expect(disjoint).toBeGreaterThan(200);
});

test("the helpers give the same computed style on the variables as on the plain values", async () => {
  const { container, update } = await mount(null);
  const length = fc.oneof(
    fc.integer({ min: 0, max: 40 }),
    fc.constantFrom(1.5, "7", "2rem", "0", "0px", "calc(1px + 1em)", "{base}"),
  );
  const key = fc.constantFrom("0", "0.5", "1/2", "a-b", "a_b", "é", "-x", "constructor");
  const PROPERTIES = [
    "margin",
    "padding",
    "top",
    "border-radius",
    "font-size",
    "line-height",
    "letter-spacing",
    "color",
    "background-color",
    "gap",
  ];

  await fc.assert(
    fc.asyncProperty(
      key,
      fc.tuple(length, length, length, length),
      fc.boolean(),
      async (name, [space, radius, size, other], isDark) => {
        const brand = defineTheme(
          {
            base: 3,
            spacing: { [name]: space, below: -2 },
            radius: { [name]: radius },
            fontSize: { [name]: size },
            color: { [name]: "#0b5fff" },
            text: { [name]: { letterSpacing: size === "7" ? 7 : size, lineHeight: 2 } },
          },
          { modes: { dark: { base: 5, spacing: { [name]: other }, color: { [name]: "teal" } } } },
        );
        const styles = (theme: typeof brand.theme) => {
          const { spacing, color, text } = generateHelpers(theme, { objectKeys: ["text"] });
          const parse = createThemeParse(theme);
          return css`
          position: relative;
          top: ${spacing("-below")};
          margin: ${spacing(name, `-${name}`, "below", 0)};
          color: ${color(name)};
          ${componentVariants({}, { base: text(name) })};
          ${parse(`p-${name} -mt-${name} gap-${name} br-${name} fs-${name} bg-${name}/50` as string)}
        `;
        };
        const themes = [brand.theme, brand.raw(isDark ? "dark" : "light")];
        await update(
          <div data-mode={isDark ? "dark" : "light"}>
            <brand.GlobalStyle />
            {themes.map((theme, index) => (
              <Probe key={index} $styles={styles(theme as never)} />
            ))}
          </div>,
        );
        const [variables, plain] = [...container.querySelectorAll("p")].map((element) =>
          PROPERTIES.map((property) => getComputedStyle(element).getPropertyValue(property)),
        );
        expect(variables).toEqual(plain);
        expect(variables![2]).toBe("2px");
      },
    ),
    { seed: 1, numRuns: 80 },
  );
});

const Probe = styled.p<{ $styles: ReturnType<typeof css> }>`${(props) => props.$styles}`;

test("resolve gives numbers back as numbers", async () => {
  const brand = defineTheme(
    { n: 1, spacing: { a: 4, b: "{n}" } },
    { modes: { compact: { n: 3, spacing: { a: 2 } } } },
  );
  const { find } = await mount(
    <p data-mode="compact">
      <brand.GlobalStyle />
    </p>,
  );
  expect([brand.resolve(), brand.resolve(find("p"))]).toEqual([brand.raw(), brand.raw("compact")]);
});

test("a selector of one's own takes its mode from itself, or from <html>", async () => {
  const brand = defineTheme({ a: "one" }, { modes: { dark: { a: "two" } }, selector: "#app" });
  const { find } = await mount(
    <p id="app">
      <brand.GlobalStyle />
    </p>,
  );
  const seen = [brand.resolve().a];
  for (const [element, mode] of [
    [document.documentElement, "dark"],
    [find("p"), "light"],
    [find("p"), "dark"],
  ] as const) {
    element.dataset.mode = mode;
    seen.push(brand.resolve().a);
  }
  delete document.documentElement.dataset.mode;
  expect(seen).toEqual(["one", "two", "one", "two"]);
});

// On 7, a query in a template is reported.
test.skipIf(IS_VERSION_7)("swapped plain themes and createTheme work with every helper", async () => {
  const plain = { color: { ink: "#808080" }, spacing: { 1: 4 }, breakpoints: { tiny: 1 } };
  const other = { color: { ink: "#333333" }, spacing: { 1: 6 }, breakpoints: { tiny: 1 } };
  const contract = createTheme(plain);
  for (const source of [plain, contract as unknown as typeof plain]) {
    const { color, spacing, breakpoints, value, valueFromProp } = generateHelpers(source);
    const styles = css`
      ${componentVariants({}, { base: { color: darken(0.2, color("ink")), margin: spacing(-1) } })}
      ${breakpoints.min("tiny")} { outline-color: ${value("color.ink")}; fill: ${valueFromProp("$fill", "color", "ink")}; }
      ${createThemeParse(source)("tiny:p-1")}
    `;
    const page = (theme: object) => (
      <ThemeProvider theme={theme}>
        <contract.GlobalStyle />
        {source === plain ? (
          <Probe $styles={styles} />
        ) : (
          <ThemeProvider theme={contract}>
            <Probe $styles={styles} />
          </ThemeProvider>
        )}
      </ThemeProvider>
    );
    const { find, update } = await mount(page(plain));
    expect(getComputedStyle(find("p"))).toMatchObject({
      margin: "-4px",
      padding: "4px",
      fill: "rgb(128, 128, 128)",
    });
    await update(page(other));
    expect(getComputedStyle(find("p"))).toMatchObject({
      margin: "-6px",
      padding: "6px",
      outlineColor: "rgb(51, 51, 51)",
    });
    expect(getComputedStyle(find("p")).color).toMatch(/^(rgb\(0, 0, 0\)|color\(srgb 0 0 0\))$/);
    await update(null);
  }
});

test("a default keyword is reset, and a mode can empty a token", async () => {
  const brand = defineTheme(
    { link: "inherit", flag: "italic" },
    { modes: { dark: { link: "blue", flag: "" } } },
  );
  const style = { color: brand.theme.link, font: `${brand.theme.flag} 9px serif` };
  const { container } = await mount(
    <div data-mode="dark" style={{ color: "red" }}>
      <brand.GlobalStyle />
      <p style={style} />
      <p style={style} data-mode="light" />
    </div>,
  );
  expect(
    [...container.querySelectorAll("p")].map((p) => [getComputedStyle(p).color, getComputedStyle(p).font]),
  ).toEqual([
    ["rgb(0, 0, 255)", "9px serif"],
    ["rgb(255, 0, 0)", "italic 9px serif"],
  ]);
});
