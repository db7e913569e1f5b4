import fc from "fast-check";
import type { ComponentType, ReactNode } from "react";
import * as foundry from "styled-foundry";
import { expect, test } from "vitest";
import { withChromium } from "../support/browser/chromium";
import { forceStates } from "../support/browser/readPage";
import { extracted } from "../support/extracted";
import { mixinOf, randomCase } from "../support/random/randomVariants";
import { documentOf } from "../support/render";

const { classNames, createSlots, css, defineTheme, generateHelpers, keyframes, palette } = foundry;
const { componentVariants, slotVariants, styled, withAttrs, withContainer, withVariants } = foundry;

const openPage = withChromium();

const brand = defineTheme(
  { size: { a: 3, b: 5 }, color: { red: { ink: "#f00" }, green: { ink: "#0f0" }, blue: { ink: "#00f" } } },
  { modes: { dark: { size: { a: 7 }, color: { red: { ink: "#800" }, blue: { ink: "#008" } } } } },
);
const { size, color } = generateHelpers(brand.theme);
const tone = palette(brand.theme, "color", ["red", "green", "blue"]);
const animations = [1, 2].map((step) => keyframes`from, to { flex-shrink: ${step + 1}; }`);

const PROPERTIES = ["order", "margin-top", "margin-left", "color", "animation-name", "flex-shrink"];
const BLOCKS = [
  ...["&", "&&", "&:hover", "&:hover, &[lang]", ":is(&):focus"],
  ...["@media (min-width: 500px)", "@supports (order: 1)"],
];

const plainDeclaration = fc.oneof(
  fc.nat(9).map((value): unknown => `order: ${value}; // a } comment\n`),
  fc.nat(9).map((value) => ({ order: value + 10 })),
  fc.nat(9).map((value) => `margin: ${value}px${value > 7 ? " !important" : ""};`),
  fc.constantFrom("a", "b").map((key) => ({ marginTop: size(key) })),
  fc.constantFrom<unknown>(
    css`color: ${color("blue.ink")};`,
    { color: tone("ink") },
    ...Object.values(tone.variants),
  ),
  fc.constantFrom(...animations).chain((animation) =>
    fc.constantFrom<unknown>(css`animation: ${animation} 1s paused;`, {
      animationName: animation,
      animationPlayState: "paused",
    }),
  ),
);

// These blocks hold no others, because a `&&` inside them would need the instance's own class.
const declaration = fc.oneof(
  { arbitrary: plainDeclaration, weight: 6 },
  fc
    .tuple(fc.constantFrom("[data-mode] &", "& > i"), plainDeclaration)
    .map(([key, styles]) => ({ [key]: styles })),
);

/** Styles with blocks up to two deep, as templates and as objects. */
function entryOf(leaf: fc.Arbitrary<unknown>, depth = 2): fc.Arbitrary<unknown> {
  if (!depth) return fc.array(leaf, { minLength: 1, maxLength: 2 });
  const block = fc
    .tuple(fc.constantFrom(...BLOCKS), fc.oneof(leaf, entryOf(leaf, depth - 1)), fc.boolean())
    .map(([prelude, styles, isObject]) => (isObject ? { [prelude]: styles } : [`${prelude} {`, styles, "}"]));
  return fc.array(fc.oneof({ arbitrary: leaf, weight: 2 }, block), { maxLength: 3 });
}
const entry = entryOf(declaration);

/** A random case in which some props follow a container. */
function caseOf<Styles>(styles: fc.Arbitrary<Styles>) {
  return fc
    .tuple(randomCase(styles), fc.subarray(["tone", "gap", "dense", "flat"]))
    .map(([each, followers]) => {
      const renamed = (given: object) =>
        Object.fromEntries(
          Object.entries(given).map(([key, value]) => [key === "base" ? key : `@${key}`, value]),
        );
      const props = Object.entries(each.props).map(([name, given]) => [
        name,
        followers.includes(name) && given && typeof given === "object" ? renamed(given) : given,
      ]);
      return { ...each, containers: each.responsive, props: Object.fromEntries(props) as object };
    });
}

type Subject = ComponentType<{ children: ReactNode }>;
type Use = (styles: never, props: object, isExtracted: boolean) => Subject;

const bound = (Component: unknown, props: object): Subject => {
  const Bound = Component as Subject;
  return ({ children }) => <Bound {...props}>{children}</Bound>;
};
const USES: Use[] = [
  (mixin, props) => bound(withVariants("p", mixin), props),
  (mixin, props) => withAttrs(withVariants("p", mixin) as never, props as never) as never,
  (mixin, props) => styled(withVariants("p", mixin) as Subject).attrs(props)`order: 99;`,
  (mixin, props, isExtracted) =>
    isExtracted
      ? bound("p", { className: classNames(mixin, props) })
      : bound(withVariants("p", mixin), props),
];
const useSlots: Use = (family: ReturnType<typeof slotVariants<["root", "part"], object>>, props) => {
  const Family = createSlots(family, { root: "div", part: "p" });
  return ({ children }) => (
    <Family.root {...props}>
      <Family.part>{children}</Family.part>
    </Family.root>
  );
};

const singles = fc
  .sample(caseOf(entry), { seed: 1, numRuns: 60 })
  .map((each, index) => ({ styles: mixinOf(each), props: each.props, use: USES[index % USES.length]! }));

// Each inner mixin has breakpoints of its own, and may stand anywhere: in a base, a value, a compound or a block.
const inners = fc
  .sample(caseOf(entryOf(declaration, 1)), { seed: 2, numRuns: 6 })
  .map((each) => mixinOf({ ...each, layers: each.layers.slice(0, 1) }));
const declarationOrMixin = fc.oneof({ arbitrary: declaration, weight: 12 }, fc.constantFrom(...inners));
const nested = fc.sample(caseOf(entryOf(declarationOrMixin, 1)), { seed: 3, numRuns: 16 }).map((each) => ({
  styles: mixinOf({ ...each, layers: each.layers.slice(0, 1) }),
  props: each.props,
  use: USES[0]!,
}));

const families = fc
  .sample(caseOf(fc.record({ root: entry, part: entry })), { seed: 4, numRuns: 16 })
  .map((each) => ({
    styles: each.layers.reduce(
      (parent, { variants, ...options }) => parent.extend(variants as never, options as never) as never,
      slotVariants(["root", "part"], {}, { responsive: each.responsive, containers: each.containers }),
    ),
    props: each.props,
    use: useSlots,
  }));

const Container = withContainer("div");
const CONTAINERS = [undefined, 319, 480, 700, 1000];
const VIEWPORTS = [319, 480, 601, 768, 1000];

function pageOf(subjects: Subject[], head: ReactNode) {
  const places = subjects.flatMap((Subject) =>
    CONTAINERS.map((width, index) => {
      const subject = <Subject children={<i />} />;
      return (
        <div data-mode={index % 2 ? "dark" : undefined}>
          {width ? <Container style={{ width }}>{subject}</Container> : subject}
        </div>
      );
    }),
  );
  return documentOf(
    <>
      {head}
      {places.map((place, index) => (
        <section key={index}>{place}</section>
      ))}
    </>,
  );
}

/** The computed styles at each viewport: at rest, and then with every subject hovered and focused. */
async function measure(html: string) {
  const page = await openPage();
  await page.setContent(html);
  const rows: string[][] = [];
  async function read() {
    for (const width of VIEWPORTS) {
      await page.setViewportSize({ width, height: 400 });
      const row = await page.$$eval(
        "p, i",
        (elements, names) =>
          elements.map((element) => {
            const style = getComputedStyle(element);
            return names.map((name) => style.getPropertyValue(name)).join();
          }),
        PROPERTIES,
      );
      rows.push(row);
    }
  }
  await read();
  await forceStates(page, "p");
  await read();
  return rows;
}

test.each([
  ["mixins and their extensions", singles, false],
  ["mixins inside others' entries", nested, true],
  ["slots and their extensions", families, true],
])("%s have the same computed style with and without extraction", async (_, cases, isReadable) => {
  const { exports, sheet } = extracted({ brand, all: cases.map(({ styles }) => styles) }, isReadable);
  const subjects = (all: unknown[], isExtracted: boolean) =>
    cases.map(({ use, props }, index) => use(all[index] as never, props, isExtracted));

  const expected = await measure(
    pageOf(
      subjects(
        cases.map(({ styles }) => styles),
        false,
      ),
      <brand.GlobalStyle />,
    ),
  );
  const html = pageOf(subjects(exports.all, true), null);
  const actual = await measure(html.replace("<head>", () => `<head><style>${sheet}</style>`));

  expect(actual).toEqual(expected);
  expect(html).not.toContain("margin");
  // The widths and the states do matter in these cases.
  expect(new Set(expected.map(String)).size).toBeGreaterThan(8);
});

test("a part follows an ARIA state that it inherits", () => {
  const tabs = slotVariants(["root", "part"], { "aria-busy": { true: { part: "order: 1;" } } });
  const Tabs = createSlots(extracted({ tabs }, true).exports.tabs, { root: "div", part: "p" });
  expect(documentOf(<Tabs.root aria-busy children={<Tabs.part className="own" />} />)).toMatch(
    /<p class="[\w-]+ tabs_part-aria-busy-true_\w+ own">/,
  );
});

test("an extracted mixin keeps its statics, and refuses what needs its entries", () => {
  const source = componentVariants(
    { size: { 1: "order: 1;" }, on: { true: "" }, gap: { a: "" } },
    { defaultVariants: { size: 1 }, optional: true },
  );
  const { mixin } = extracted({ mixin: source }, false).exports;
  for (const name of ["variantKeys", "variantMap", "defaultVariants"] as const)
    expect(mixin[name]).toEqual(source[name]);
  expect(mixin.splitVariantProps({ size: 1, id: "a" })).toEqual([{ size: 1 }, { id: "a" }]);
  expect(() => mixin.extend({})).toThrow(
    /mixin of law.styles.ts is extracted, so it can't be extended here. Move/,
  );
  const Outside = styled.p`${mixin}`;
  expect(() => documentOf(<Outside />)).toThrow(
    "can't be interpolated here. Move this code into a *.styles.ts module",
  );
  expect(() => classNames(source)).toThrow("build with the extractStyles plugin");
});

test.each(["disabled", "aria-busy"])(
  "a part gets its classes where its family has the variant %s",
  (name) => {
    const family = slotVariants(["root", "part"], { [name]: { false: { part: "order: 1;" } } });
    const { exports } = extracted({ family }, true);
    const Family = createSlots(exports.family, { root: "div", part: "p" });
    const classes = classNames(exports.family.part, {} as never);
    const page = documentOf(
      <Family.root {...{ [name]: false }}>
        <Family.part />
      </Family.root>,
    );
    expect(classes).not.toBe("");
    expect(page).toMatch(new RegExp(`<p class="[^"]*${classes}"`));
  },
);
