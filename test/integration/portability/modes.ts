import fc from "fast-check";
import { defineTheme } from "styled-foundry";
import { expect } from "vitest";
import { expectedTokens, inForce, randomTheme, type Tokens } from "../../support/random/randomThemes";
import type { Scheme } from "./browsers";
import type { Law, Sample } from "./samples";

// A tool may respell a variable, so each token is read through a property that takes a whole number.
const PROPERTIES = ["order", "z-index", "flex-grow", "flex-shrink", "column-count", "tab-size"];
const PROBE = `p { ${PROPERTIES.map((name, index) => `${name}: var(--sf-t${index});`).join(" ")} color: light-dark(#111, #eee); }`;
const INK = { light: "rgb(17, 17, 17)", dark: "rgb(238, 238, 238)" };

// An alias points to an earlier token, so that no combination has a circle.
const themes = randomTheme((index) => {
  const number = fc.integer({ min: 1, max: 999 });
  return index
    ? fc.oneof(
        number,
        fc.nat(index - 1).map((target) => `{t${target}}`),
      )
    : number;
});
const placements = fc.record({ selector: fc.constantFrom(":root", ".app"), namesHtml: fc.boolean() });

interface Case {
  sample: Sample;
  expected: string[];
}

/** The first level is on `<html>`, and each other one is an island in the one before. */
function sampleOf(css: string, [onHtml, ...islands]: string[][]): Sample {
  const nested = islands.reduceRight(
    (inner, names) => `<div data-mode="${names.join(" ")}"><p></p>${inner}</div>`,
    "",
  );
  const body = `<main class="app"><p></p>${nested}</main>`;
  return { css: css + PROBE, body, modes: onHtml!.join(" "), properties: [...PROPERTIES, "color"] };
}

function withAxes(system: Scheme): Case[] {
  return fc
    .sample(fc.tuple(themes, placements), { seed: 1, numRuns: 60 })
    .map(([theme, { selector, namesHtml }]) => {
      const { axes, base, modes } = theme;
      const levels = namesHtml ? theme.levels : [[], ...theme.levels];
      const lists = Object.values(axes);
      const { css } = defineTheme(base, { axes, modes, selector } as never);
      const expected = levels.map((_, depth) => {
        const active = inForce(lists, [[system], ...levels.slice(0, depth + 1)]);
        // With no dark mode, a theme sets no colour scheme.
        const ink = axes.scheme ? [INK[active.includes("dark") ? "dark" : "light"]] : [];
        return [...expectedTokens(lists, base, modes, active), ...ink].join("|");
      });
      const sample = sampleOf(css, levels);
      return { sample: axes.scheme ? sample : { ...sample, properties: PROPERTIES }, expected };
    });
}

function asList(system: Scheme): Case[] {
  const MODES = ["dark", "compact", "ocean"];
  const nesting = fc.array(fc.shuffledSubarray(["light", ...MODES], { minLength: 1, maxLength: 2 }), {
    minLength: 2,
    maxLength: 4,
  });
  return fc
    .sample(fc.tuple(themes, placements, nesting), { seed: 2, numRuns: 60 })
    .map(([theme, { selector, namesHtml }, named]) => {
      const overrides = Object.values(theme.modes);
      const modes: Record<string, Tokens> = Object.fromEntries(
        MODES.map((name, index) => [name, overrides[index] ?? {}]),
      );
      const levels = namesHtml ? named : [[], ...named];
      const { css } = defineTheme(theme.base, { modes, selector });
      let applied: string[] = namesHtml || system === "light" ? [] : ["dark"];
      const expected = levels.map((names) => {
        applied = [
          ...(names.includes("light") ? [] : applied),
          ...MODES.filter((name) => names.includes(name)),
        ];
        const tokens = Object.assign({}, theme.base, ...applied.map((name) => modes[name]));
        return [...expectedTokens([], tokens, {}, []), INK[applied.includes("dark") ? "dark" : "light"]].join(
          "|",
        );
      });
      return { sample: sampleOf(css, levels), expected };
    });
}

/** On any element, every token and `light-dark()` follow the nearest modes, or else the system. */
export function modesLaw(system: Scheme): Law {
  const cases = [...withAxes(system), ...asList(system)];
  return {
    samples: cases.map(({ sample }) => sample),
    check(readings) {
      expect(readings.map(([only]) => only)).toEqual(cases.map(({ expected }) => expected));
      expect(new Set(readings.flat(2)).size).toBeGreaterThan(cases.length);
    },
  };
}
