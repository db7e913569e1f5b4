import fc from "fast-check";
import {
  componentVariants,
  defineTheme,
  generateHelpers,
  overrideTheme,
  withVariants,
  type DefinedTheme,
} from "styled-foundry";
import { ModeScope, useTokens } from "styled-foundry/client";
import { expect, onTestFinished, test } from "vitest";
import { mount } from "../../support/mount";
import { sceneElement } from "../../support/OverrideScene";
import { expectedInScene, mergedArguments, randomScene } from "../../support/random/randomOverrides";
import { inForce, inGroups, NAMES, randomTheme, SIDES, type Tokens } from "../../support/random/randomThemes";

// The law: where an override applies, every token has the value that it would have if the override had been merged
// into the arguments of `defineTheme`. Elsewhere, nothing changes.

const SEED = Number(import.meta.env.VITE_SEED ?? 1);

test("variables, raw and useTokens follow the nearest override, through islands, portals, frames and shadow roots", async () => {
  onTestFinished(() => void delete document.documentElement.dataset.mode);
  const { update } = await mount(null);
  const scenes = randomScene([
    "island",
    "island",
    "scope",
    "scope",
    "scope",
    "portal",
    "scope in portal",
    "shadow",
    "shadow",
    "frame",
  ]);
  let changed = 0;

  await fc.assert(
    fc.asyncProperty(scenes, async (scene) => {
      const { axes, base, modes, steps } = scene;
      const brand = defineTheme(base, { axes, modes } as never) as DefinedTheme;
      const probes: { element: Element; tokens: object }[] = [];
      function Probe({ depth }: { depth: number }) {
        const tokens = useTokens(brand);
        return <p ref={(element) => void (element && (probes[depth] = { element, tokens }))} />;
      }
      await update(null);
      if (scene.onHtml.length) document.documentElement.dataset.mode = scene.onHtml.join(" ");
      else delete document.documentElement.dataset.mode;
      await update(sceneElement(scene, brand, Probe, <style>{brand.css}</style>));

      const expected = expectedInScene(scene);
      const variablesOf = ({ element }: (typeof probes)[number]) =>
        NAMES.map((name) => getComputedStyle(element).getPropertyValue(`--sf-${name}`).trim());
      expect(probes.map(variablesOf)).toEqual(expected);
      // The hook never sees a bare attribute.
      const withoutIslands = steps.map((step) => (step.kind === "island" ? { ...step, names: [] } : step));
      expect(probes.map(({ tokens }) => Object.values(tokens).map(String))).toEqual(
        expectedInScene({ ...scene, steps: withoutIslands }),
      );

      const [first] = scene.overrides;
      const merged = mergedArguments(scene, first);
      const named = scene.onHtml.join(" ");
      expect(overrideTheme(brand, first!.tokens, first && { modes: first.modes }).raw(named)).toEqual(
        defineTheme(merged.base, { axes, modes: merged.modes } as never).raw(named as never),
      );
      const inHouse = expectedInScene({ ...scene, overrides: [] });
      changed += expected.filter((tokens, depth) => tokens.join() !== inHouse[depth]!.join()).length;
    }),
    { seed: SEED, numRuns: 250 },
  );
  expect(changed).toBeGreaterThan(400);
}, 120_000);

test("styles that were written for the theme give each length its unit, whatever an override says", async () => {
  const { container, update } = await mount(null);
  const valueOf = (index: number) => {
    const length = fc.constantFrom<string | number>(0, 3, 12, "7", "5px", "calc(1px + 8px)");
    return index
      ? fc.oneof(
          length,
          length,
          fc.nat(index - 1).map((target) => `{t${target}}`),
        )
      : length;
  };
  // These names make some tokens lengths by their path, and leave the others bare.
  const GROUPS = ["size", "gap", "size", "spacing", "size", "gap"];
  const grouped = (tokens: Tokens) => inGroups(tokens, GROUPS);
  const someTokens = fc.record(Object.fromEntries(NAMES.map((name, index) => [name, valueOf(index)])), {
    requiredKeys: [],
  });
  const seen = { given: 0, problems: 0 };

  await fc.assert(
    fc.asyncProperty(randomTheme(valueOf), someTokens, someTokens, async (theme, asGiven, inMode) => {
      const { axes, base, modes, levels } = theme;
      const groupedModes = Object.fromEntries(
        Object.entries(modes).map(([key, tokens]) => [key, grouped(tokens)]),
      );
      const brand = defineTheme(grouped(base), { axes, modes: groupedModes } as never) as DefinedTheme;
      const own = overrideTheme(brand, grouped(asGiven as Tokens), {
        modes: { [levels[0]![0]!]: grouped(inMode as Tokens) },
      });
      const { value } = generateHelpers(brand.theme as { a: 1 });
      const styles = Object.fromEntries(
        SIDES.map((side, index) => [side, value(`${GROUPS[index]}.t${index}` as "a")]),
      );
      const Probe = withVariants("p", componentVariants({}, { base: styles }));
      const islands = levels.reduceRight(
        (inner, names) => (
          <div data-mode={names.join(" ")}>
            <Probe />
            {inner}
          </div>
        ),
        <></>,
      );
      await update(
        <ModeScope theme={own}>
          <brand.GlobalStyle />
          {islands}
        </ModeScope>,
      );

      container.querySelectorAll("p").forEach((element, depth) => {
        const raw = own.raw(inForce(Object.values(axes), levels.slice(0, depth + 1)).join(" ")) as Record<
          string,
          Tokens
        >;
        const texts = NAMES.map((name, index) => String(raw[GROUPS[index]!]![name]));
        expect(SIDES.map((side) => parseFloat(getComputedStyle(element)[side]))).toEqual(
          texts.map((text) => (text.startsWith("calc") ? 9 : parseFloat(text))),
        );
      });
      seen.given += Object.keys(asGiven).length + Object.keys(inMode).length;
      seen.problems += own.problems.filter(({ reason }) => !reason.startsWith("It applies")).length;
    }),
    { seed: SEED, numRuns: 200 },
  );
  expect(seen.problems).toBeLessThan(seen.given / 3);
}, 120_000);
