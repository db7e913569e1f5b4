import fc from "fast-check";
import type { ComponentType } from "react";
import { componentVariants, css, generateHelpers, withVariants } from "styled-foundry";

/** In pixels, each with its spellings. */
export const WIDTHS = new Map<number, (string | number)[]>([
  [320, [320, "20em"]],
  [480, ["480px", "30rem"]],
  [600.5, ["600.5px"]],
  [768, ["48em", 768]],
  [1000, ["62.5rem", "1000"]],
]);

export const PROPERTIES = ["order", "z-index", "flex-grow"];

const { n } = generateHelpers({ n: [1, 2, 3, 4, 5, 6, 7, 8, 9] });
const declaration = fc
  .tuple(fc.constantFrom(...PROPERTIES), fc.nat(8), fc.nat(9))
  .map(([property, index, chance]) => css`${property}: ${n(index)}${chance ? "" : " !important"};`);

/** Random styles for one entry. Those with functions of the props can't be extracted. */
export const entryOf = ({ hasFunctions }: { hasFunctions: boolean }) =>
  fc.array(
    fc.tuple(declaration, fc.nat(11)).map(([styles, form]) => {
      const nested = ["&", "&&", "@media (min-width: 500px)", "@supports (order: 1)"][form % 8];
      const block = nested ? css`${nested} { ${styles} }` : styles;
      return form > 8 && hasFunctions ? () => block : block;
    }),
    { maxLength: 3 },
  );

export const entry = entryOf({ hasFunctions: true });

const VALUES = { tone: ["red", "green", "blue"], gap: [0, 1, 2], dense: [true, false], flat: [true, false] };
const value = (name: string) => fc.constantFrom<unknown>(...VALUES[name as "tone"]);

function someOf<Value>(names: string[], make: (name: string) => fc.Arbitrary<Value>) {
  const optional = names.map((name) => [name, fc.option(make(name), { nil: undefined, freq: 3 })]);
  return fc.record(Object.fromEntries(optional) as Record<string, fc.Arbitrary<Value | undefined>>);
}

/** A definition and its extensions, with props for it. `styles` makes one entry. */
export function randomCase<Styles>(styles: fc.Arbitrary<Styles>) {
  const layer = fc.record({
    base: styles,
    variants: fc.record({
      tone: fc.record({ red: styles, green: styles, blue: styles }),
      gap: fc.record({ 0: styles, 1: styles, 2: styles }),
      dense: fc.record({ true: styles, false: styles }),
      flat: fc.record({ true: styles }),
    }),
    defaultVariants: fc.record({
      tone: fc.option(value("tone")),
      gap: value("gap"),
      dense: fc.option(value("dense")),
    }),
    compoundVariants: fc.array(
      fc
        .tuple(
          someOf(["tone", "gap", "flat"], (name) => fc.uniqueArray(value(name), { minLength: 1 })),
          styles,
        )
        .map(([conditions, css]) => ({ ...conditions, css })),
      { maxLength: 3 },
    ),
  });
  const spelling = (pixels: number) =>
    fc.constantFrom(...WIDTHS.get(pixels)!).map((width) => ({ pixels, width }));
  const breakpoints = fc
    .shuffledSubarray([...WIDTHS.keys()], { minLength: 3, maxLength: 3 })
    .chain(([a, b, c]) => fc.record({ a: spelling(a!), b: spelling(b!), c: spelling(c!) }));
  const prop = (name: string) => {
    const byWidth = fc
      .shuffledSubarray(["base", "a", "b", "c"], { minLength: 1 })
      .chain((names) => fc.tuple(...names.map((each) => fc.tuple(fc.constant(each), fc.option(value(name))))))
      .map((pairs) => Object.fromEntries(pairs));
    return fc.oneof(value(name), { arbitrary: byWidth, weight: 3 });
  };

  return fc
    .record({
      layers: fc.array(layer, { minLength: 1, maxLength: 3 }),
      breakpoints,
      props: someOf(Object.keys(VALUES), prop),
    })
    .map(({ layers, breakpoints, props }) => ({
      layers,
      props,
      responsive: Object.fromEntries(Object.entries(breakpoints).map(([name, { width }]) => [name, width])),
      /** The plain props for a viewport. */
      propsAt(viewport: number) {
        const reached = Object.entries(breakpoints)
          .filter(([, { pixels }]) => pixels <= viewport)
          .sort(([, x], [, y]) => y.pixels - x.pixels)
          .map(([name]) => name);
        const plain = (given: unknown) =>
          typeof given === "object" && given
            ? [...reached, "base"].map((name) => (given as never)[name]).find((each) => each !== undefined)
            : given;
        return Object.fromEntries(Object.entries(props).map(([name, given]) => [name, plain(given)]));
      },
    }));
}

type Mixin = { extend: (variants: unknown, options: unknown) => Mixin };

type Definition = { layers: { variants: object }[]; responsive: object; containers?: object };

export function mixinOf({ layers, responsive, containers }: Definition) {
  const mixin = layers.reduce(
    (parent, { variants, ...options }) => parent.extend(variants, options),
    componentVariants({}, { responsive, containers }) as unknown as Mixin,
  );
  return mixin as unknown as (props: object) => string;
}

/** A `<p>` with the layers of a random case. */
export function componentOf(definition: Definition) {
  return withVariants("p", mixinOf(definition) as never) as unknown as ComponentType;
}
