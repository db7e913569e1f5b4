import fc from "fast-check";
import { componentVariants, defineTheme, generateHelpers, styled } from "styled-foundry";
import { expect, test } from "vitest";
import { withManyLooks } from "../../support/manyLooks";
import { mount } from "../../support/mount";

const Probe = withManyLooks(styled.p<{ $styles: unknown }>`${(props) => props.$styles as string}`);

// The names that `defineTheme` takes for lengths, those that it takes for numbers, and any other.
const name = fc.oneof(
  fc.constantFrom("top", "left", "width", "gap", "padding", "border", "outline", "inset", "font-size"),
  fc.constantFrom("zIndex", "opacity", "lineHeight", "order", "scale", "flex", "columns"),
  fc.constantFrom("size", "layers", "control", "icon-size", "x.y", "é"),
  fc.stringMatching(/^q[a-zA-Z]{1,6}$/),
);

const KINDS = [
  {
    properties: ["height", "marginTop", "border-top-left-radius", "letterSpacing", "flexBasis"],
    value: fc.oneof(fc.nat(40), fc.constantFrom(1.5, "7", "2rem", "12px", "0", "calc(1px + 1em)")),
    scales: ["spacing", "space", "radius", "fontSizes"],
  },
  {
    properties: ["zIndex", "order", "z-index", "columnCount"],
    value: fc.oneof(fc.nat(40), fc.constant("7")),
  },
  {
    properties: ["opacity", "flexGrow", "lineHeight", "line-height"],
    value: fc.constantFrom(0, 0.25, 1, 1.5, 3),
  },
];

const cases = fc.constantFrom(...KINDS).chain(({ properties, value, scales = [] }) => {
  const orAlias = fc.oneof({ arbitrary: value, weight: 2 }, fc.constant("alias"));
  return fc.record({
    group: fc.oneof({ arbitrary: name, weight: 4 }, fc.constantFrom("size", ...scales)),
    key: name,
    target: name,
    property: fc.constantFrom(...properties),
    base: fc.tuple(orAlias, value),
    compact: fc.tuple(fc.option(orAlias, { nil: undefined }), fc.option(value, { nil: undefined })),
  });
});

test("in a style object, a token has the unit of a number in its place, whatever its path and mode", async () => {
  const { container, update } = await mount(null);
  await fc.assert(
    fc.asyncProperty(cases, async ({ group, key, target, property, base, compact }) => {
      const tree = ([token, aliased]: unknown[]) => ({
        [group]: { [key]: token === "alias" ? `{aliased.${target}}` : token },
        aliased: { [target]: aliased },
      });
      const brand = defineTheme(tree(base), { modes: { compact: tree(compact) } } as never);
      const inObject = (theme: object) => {
        const { value } = generateHelpers(theme as { a: 1 });
        return componentVariants({}, { base: { [property]: value(`${group}.${key}` as "a") } });
      };

      for (const mode of ["light", "compact"] as const) {
        const [token, aliased] = base.map(
          (value, index) => (mode === "compact" ? compact[index] : undefined) ?? value,
        );
        const meant = token === "alias" ? aliased : token;
        const camelCase = property.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
        const written = { [camelCase]: isNaN(Number(meant)) ? meant : Number(meant) };
        await update(
          <div data-mode={mode}>
            <brand.GlobalStyle />
            <Probe $styles={written} />
            <Probe $styles={inObject(brand.raw(mode as never))} />
            <Probe $styles={inObject(brand.theme)} />
          </div>,
        );
        const [expected, ...actual] = [...container.querySelectorAll("p")].map(
          (element) => getComputedStyle(element)[camelCase as "top"],
        );
        expect(actual, mode).toEqual([expected, expected]);
      }
    }),
    { seed: 1, numRuns: 400 },
  );
}, 60_000);
