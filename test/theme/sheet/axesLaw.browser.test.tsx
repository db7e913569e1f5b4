import fc from "fast-check";
import type { ReactNode } from "react";
import { componentVariants, defineTheme, generateHelpers, withVariants } from "styled-foundry";
import { expect, test } from "vitest";
import { mount } from "../../support/mount";

// The law: on any element, every token has its value in the nearest mode of each axis.

const AXES = {
  scheme: ["light", "dark", "dim"],
  brand: ["acme", "globex", "initech", "hooli", "wayne"],
  density: ["roomy", "compact"],
  contrast: ["normal", "strong"],
};
const NAMES = ["t0", "t1", "t2", "t3", "t4", "t5"];

type Tokens = Record<string, string | number>;
type Modes = Record<string, Tokens>;

const someAxes = fc.shuffledSubarray(Object.entries(AXES), { minLength: 1 });

/** The keys of `modes`: single modes, and combinations that may name a default. */
function keysOf(lists: string[][]) {
  const key = fc
    .shuffledSubarray(lists, { minLength: 1, maxLength: Math.min(3, lists.length) })
    .chain((some) => fc.tuple(...some.map((list) => fc.constantFrom(...list.slice(0, 4)))));
  return fc
    .uniqueArray(key, {
      minLength: 2,
      maxLength: 10,
      size: "max",
      selector: (names) => [...names].sort().join(),
    })
    .map((keys) => keys.map((names) => names.join(" ")));
}

function randomTheme(valueOf: (index: number, isDefault: boolean) => fc.Arbitrary<string | number>) {
  const tokens = (isDefault: boolean) =>
    Object.fromEntries(NAMES.map((name, index) => [name, valueOf(index, isDefault)]));
  const override = fc
    .subarray(Object.entries(tokens(false)), { maxLength: 3 })
    .chain((some) => fc.record(Object.fromEntries(some)));
  return someAxes.chain((axes) => {
    const lists = axes.map(([, list]) => list);
    const level = fc.shuffledSubarray(lists.flat(), { minLength: 1, maxLength: 2 });
    return fc.record({
      axes: fc.constant(Object.fromEntries(axes)),
      base: fc.record(tokens(true)),
      modes: keysOf(lists).chain((keys) => fc.record(Object.fromEntries(keys.map((key) => [key, override])))),
      levels: fc.array(level, { minLength: 2, maxLength: 6 }),
    });
  });
}

/** The mode of each axis inside some nested elements. */
function inForce(lists: string[][], levels: string[][]) {
  return lists.map(
    (list) => levels.flatMap((names) => list.filter((mode) => names.includes(mode))).at(-1) ?? list[0]!,
  );
}

/** The tokens in some modes, worked out from the rules alone. It throws on a circle. */
function expectedTokens(lists: string[][], base: Tokens, modes: Modes, active: string[]) {
  const strength = (key: string) => {
    const names = key.split(" ");
    return `${names.length}${lists
      .map((list) => +list.some((mode) => names.includes(mode)))
      .reverse()
      .join("")}`;
  };
  const applied = Object.keys(modes)
    .filter((key) => key.split(" ").every((name) => active.includes(name)))
    .sort((a, b) => strength(a).localeCompare(strength(b)));
  const written: Tokens = Object.assign({}, base, ...applied.map((key) => modes[key]));
  const read = (name: string, depth = 0): string => {
    if (depth > NAMES.length) throw new RangeError("circle");
    return String(written[name]).replace(/\{(\w+)\}/g, (_, target: string) => read(target, depth + 1));
  };
  return NAMES.map((name) => read(name));
}

const product = (lists: string[][]) =>
  lists.reduce<string[][]>((all, list) => all.flatMap((some) => list.map((mode) => [...some, mode])), [[]]);

const nest = (levels: string[][], probe?: ReactNode) =>
  levels.reduceRight<ReactNode>(
    (inner, names) => (
      <div data-mode={names.join(" ")}>
        {probe}
        {inner}
      </div>
    ),
    null,
  );

test("every token has its value in the nearest modes, and a theme is refused exactly where they form a circle", async () => {
  const { container, update } = await mount(null);
  // As given, an alias points to an earlier token. A mode's may point anywhere.
  const themes = randomTheme((index, isDefault) => {
    const word = fc.nat(9999).map((number) => `w${number}`);
    if (isDefault && !index) return word;
    const alias = fc.nat(isDefault ? index - 1 : NAMES.length - 1).map((target) => `{t${target}}`);
    return fc.oneof(
      { arbitrary: word, weight: isDefault ? 2 : 6 },
      alias,
      fc.tuple(alias, word).map((pair) => pair.join(" ")),
    );
  });
  const seen = { refused: 0, checked: 0, combined: 0 };

  await fc.assert(
    fc.asyncProperty(themes, async ({ axes, base, modes, levels }) => {
      const lists = Object.values(axes);
      const define = () => defineTheme(base, { axes, modes } as never);
      try {
        for (const active of product(lists)) expectedTokens(lists, base, modes, active);
      } catch {
        seen.refused++;
        expect(define).toThrow("aliases form a cycle");
        return;
      }

      const brand = define();
      await update(
        <>
          <brand.GlobalStyle />
          {nest(levels)}
        </>,
      );
      [container, ...container.querySelectorAll("div")].forEach((element, depth) => {
        const active = inForce(lists, levels.slice(0, depth));
        const expected = expectedTokens(lists, base, modes, active);
        const styles = getComputedStyle(element);
        expect(
          NAMES.map((name) => styles.getPropertyValue(`--sf-${name}`).trim().replace(/\s+/g, " ")),
        ).toEqual(expected);
        expect(Object.values(brand.raw(active.join(" ") as never))).toEqual(expected);
        if (lists.flat().includes("dark"))
          expect(styles.colorScheme).toBe(active.includes("dark") ? "dark" : "light");
        seen.checked++;
        if (
          Object.keys(modes).some(
            (key) => key.includes(" ") && key.split(" ").every((name) => active.includes(name)),
          )
        )
          seen.combined++;
      });
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(Math.min(seen.refused * 10, seen.checked / 2, seen.combined)).toBeGreaterThan(200);
}, 60_000);

test("a length has its unit in every combination, where modes mix numbers, lengths and aliases", async () => {
  const { container, update } = await mount(null);
  const themes = randomTheme((index) => {
    const length = fc.constantFrom<string | number>(0, 3, 12, "5px", "calc(1px + 8px)");
    return index
      ? fc.oneof(
          length,
          fc.nat(index - 1).map((target) => `{t${target}}`),
        )
      : length;
  });
  // These names make some tokens lengths by their path, and leave the others bare.
  const GROUPS = ["size", "gap", "size", "spacing", "size", "size"];
  const grouped = (tokens: Tokens) => {
    const tree: Record<string, Tokens> = {};
    for (const [name, value] of Object.entries(tokens)) {
      (tree[GROUPS[+name[1]!]!] ??= {})[name] =
        typeof value === "string" ? value.replace(/t(\d)/, (text, n) => `${GROUPS[n]}.${text}`) : value;
    }
    return tree;
  };
  const SIDES = [
    "marginTop",
    "marginLeft",
    "marginRight",
    "marginBottom",
    "paddingTop",
    "paddingLeft",
  ] as const;

  await fc.assert(
    fc.asyncProperty(themes, async ({ axes, base, modes, levels }) => {
      const groupedModes = Object.fromEntries(
        Object.entries(modes).map(([key, tokens]) => [key, grouped(tokens)]),
      );
      const brand = defineTheme(grouped(base), { axes, modes: groupedModes } as never);
      const { value } = generateHelpers(brand.theme as unknown as { a: 1 });
      const styles = Object.fromEntries(
        SIDES.map((side, index) => [side, value(`${GROUPS[index]}.t${index}` as "a")]),
      );
      const Probe = withVariants("p", componentVariants({}, { base: styles }));
      await update(
        <>
          <brand.GlobalStyle />
          {nest(levels, <Probe />)}
        </>,
      );

      const lists = Object.values(axes);
      container.querySelectorAll("p").forEach((element, depth) => {
        const expected = expectedTokens(lists, base, modes, inForce(lists, levels.slice(0, depth + 1)));
        expect(SIDES.map((side) => parseFloat(getComputedStyle(element)[side]))).toEqual(
          expected.map((text) => (text.startsWith("calc") ? 9 : parseFloat(text))),
        );
      });
    }),
    { seed: 2, numRuns: 200 },
  );
}, 60_000);
