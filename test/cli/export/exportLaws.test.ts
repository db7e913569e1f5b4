import { rmSync } from "node:fs";
import fc from "fast-check";
import { defineTheme, type DefinedTheme } from "styled-foundry";
import { expect, test } from "vitest";
import { randomTheme, type Tokens } from "../../support/random/randomThemes";
import { enterFolder, importJson, writeFiles } from "../import/importer";
import { filesIn, succeed, themeModule } from "./exporter";
import { readWithTerrazzo } from "./readWithTerrazzo";

const SEED = Number(process.env.SEED ?? 1);

// The first three tokens are lengths, and the others colours. An alias points to an earlier token of its kind.
const KEYS = [
  ["spacing", "0.5"],
  ["spacing", "md"],
  ["card", "inset"],
  ["color", "ink"],
  ["color", "$accent"],
  ["card", "tint"],
];
const PATHS = KEYS.map((keys) => keys.join("."));
const STANDARD_PATHS = ["spacing.0_5", "spacing.md", "card.inset", "color.ink", "color._accent", "card.tint"];

function valueOf(index: number, extras: fc.Arbitrary<string>[] = []): fc.Arbitrary<string | number> {
  const first = index < 3 ? 0 : 3;
  const size = fc.integer({ min: 1, max: 60 });
  const byte = fc.nat(255);
  const plain: fc.Arbitrary<string | number>[] =
    index < 3
      ? [
          size.map((each) => `${each}px`),
          ...(index < 2 ? [size] : []),
          size.map((each) => `calc(${each}px + 2px)`),
        ]
      : [
          byte.map((each) => `#${each.toString(16).padStart(2, "0")}3060`),
          byte.map((each) => `rgb(${each} 0 0)`),
          fc.constantFrom("red", "#0F0"),
        ];
  if (index === first) return fc.oneof(...plain, ...extras);
  const alias = fc.integer({ min: first, max: index - 1 }).map((target) => `{${PATHS[target]}}`);
  const computed = alias.chain((text) =>
    index < 3 ? fc.constantFrom(`calc(${text} * 2)`, `-${text}`) : fc.constant(`rgb(from ${text} b r g)`),
  );
  return fc.oneof(...plain, alias, alias, computed, ...extras);
}

function grouped(tokens: Tokens) {
  const tree: Record<string, Tokens> = {};
  for (const [name, value] of Object.entries(tokens)) {
    const [group, key] = KEYS[+name[1]!]!;
    (tree[group!] ??= {})[key!] = value;
  }
  return tree;
}

function themesOf(extras: fc.Arbitrary<string>[]) {
  return fc
    .tuple(
      randomTheme((index) => valueOf(index, extras)),
      fc.nat(3),
    )
    .map(([{ axes, base, modes }, shape]) => {
      const given = Object.entries(modes).map(([key, tokens]) => [key, grouped(tokens)] as const);
      const options = shape
        ? { axes, modes: Object.fromEntries(given) }
        : { modes: { dark: given[0]![1], Ocean_Mode: given[1]![1] } };
      const lists = shape ? Object.values(axes) : [["light", "dark", "Ocean_Mode"]];
      const combinations = lists.reduce<string[][]>(
        (all, list) => all.flatMap((some) => list.map((mode) => [...some, mode])),
        [[]],
      );
      return { tokens: grouped(base), options, combinations };
    });
}

function exported(format: string, { tokens, options }: { tokens: object; options: object }) {
  rmSync("out", { recursive: true, force: true });
  writeFiles({ "brand.ts": themeModule(tokens, options) });
  succeed(`export brand.ts --format ${format} --out out`);
  return defineTheme(tokens, options) as DefinedTheme;
}

/** A plain value as a number of pixels or as channels, worked out with no library. */
function measure(value: unknown): number | number[] {
  const text = String(value)
    .replace(/^red$/, "#ff0000")
    .replace(/^#0F0$/, "#00ff00");
  const [, origin] = /^rgb\(from (.*) b r g\)$/.exec(text) ?? [];
  if (origin) return [2, 0, 1].map((index) => (measure(origin) as number[])[index]!);
  if (text.startsWith("#")) return text.match(/\w\w/g)!.map((pair) => parseInt(pair, 16));
  if (text.startsWith("rgb")) return text.match(/\d+/g)!.map(Number);
  return new Function(`return ${text.replace(/calc|px/g, "")}`)() + 0;
}

const measuresIn = (raw: object) =>
  KEYS.map(([group, key]) => measure((raw as Record<string, Tokens>)[group!]![key!]));

test("importing a DTCG export gives the same plain values in every mode", () => {
  enterFolder();
  const extras = [
    fc.constantFrom("50%", "inherit-ish", '"a {b} c"', "var(--other, 4px)", "url(a.png)", "1.5em"),
  ];
  fc.assert(
    fc.property(themesOf(extras), (theme) => {
      const original = exported("dtcg", theme);
      const back = importJson("out");
      expect(back.stderr).toContain("0 warnings");
      for (const modes of theme.combinations)
        expect(back.raw(modes.join(" ")), modes.join()).toEqual(original.raw(modes.join(" ")));
    }),
    { seed: SEED, numRuns: 60 },
  );
});

test("Terrazzo reads each token's worked-out value in every mode", async () => {
  enterFolder();
  await fc.assert(
    fc.asyncProperty(themesOf([]), async (theme) => {
      const original = exported("dtcg", theme);
      const tokensIn = await readWithTerrazzo("out");
      for (const modes of theme.combinations) {
        const read = STANDARD_PATHS.map(
          (path) => tokensIn(modes)[path]!.$value as { value?: number; components?: number[] },
        );
        const measures = read.map(
          ({ value, components }) => value ?? components!.map((each) => Math.round(each * 255)),
        );
        expect(measures, modes.join()).toEqual(measuresIn(original.raw(modes.join(" "))));
      }
    }),
    { seed: SEED, numRuns: 30 },
  );
});

test("Figma's files hold each token's worked-out value in every mode", () => {
  enterFolder();
  fc.assert(
    fc.property(themesOf([]), (theme) => {
      const original = exported("figma", theme);
      const files = Object.values(filesIn("out")).map((text) => JSON.parse(text));
      for (const modes of theme.combinations) {
        // As Figma does, this takes one mode of each collection, and follows an alias by its name.
        const inForce = files.filter((file) =>
          file.$extensions["com.figma.modeName"]
            .split(" ")
            .every((mode: string) => mode === "default" || modes.includes(mode)),
        );
        const read = (path: string): unknown => {
          const [group, key] = path.split(/[./]/);
          const [{ $value, $extensions }, other] = inForce.flatMap((file) => file[group!]?.[key!] ?? []);
          expect(other).toBeUndefined();
          const target =
            $extensions["com.figma.aliasData"]?.targetVariableName ?? /^\{(.*)\}$/.exec($value)?.[1];
          return target
            ? read(target)
            : ($value.components?.map((each: number) => Math.round(each * 255)) ?? $value);
        };
        expect(STANDARD_PATHS.map(read), modes.join()).toEqual(measuresIn(original.raw(modes.join(" "))));
      }
    }),
    { seed: SEED, numRuns: 30 },
  );
});
