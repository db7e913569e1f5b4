import fc from "fast-check";
import type { ReactNode } from "react";
import { componentVariants, defineTheme, generateHelpers, withVariants } from "styled-foundry";
import { expect, test } from "vitest";
import { mount } from "../../support/mount";
import {
  expectedTokens,
  inForce,
  inGroups,
  NAMES,
  randomTheme,
  SIDES,
  type Tokens,
} from "../../support/random/randomThemes";

// The law: on any element, every token has its value in the nearest mode of each axis.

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
  const grouped = (tokens: Tokens) => inGroups(tokens, GROUPS);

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
