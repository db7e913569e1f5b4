import fc from "fast-check";
import { dump } from "js-yaml";
import { defineTheme } from "styled-foundry";
import { expect, test } from "vitest";
import { run } from "../../../src/cli/run";
import { InputError } from "../../../src/files/problems";
import { enterFolder, importJson, token, writeFiles } from "./importer";

/** Every input gives a theme that loads, or an error that names the file. Both must be common. */
function checkReader(file: string, inputs: fc.Arbitrary<string | object>) {
  enterFolder();
  const outcomes = { imported: 0, refused: 0 };
  fc.assert(
    fc.property(inputs, (content) => {
      writeFiles({ [file]: content });
      const { status, stdout, stderr, error } = run(["import", file, "--format", "json"]);
      outcomes[status ? "refused" : "imported"]++;
      if (status) {
        expect(error, (error as Error).stack).toBeInstanceOf(InputError);
        // Where no token is left, the warnings above the error name the file.
        return void expect(/error: no token can/.test(stderr) ? stderr : String(error)).toContain(file);
      }
      const { tokens, ...options } = JSON.parse(stdout);
      const { css } = defineTheme(tokens, options);
      expect(css).not.toMatch(/\[object|undefined|NaN|Infinity/);
      // The toolkit's own variables start with `--sf_`, and one of them is undeclared on purpose.
      for (const [, name] of css.replace(/"[^"]*"/g, "").matchAll(/var\((--(?!sf_)[\w-]+)\)/g))
        expect(css).toContain(`${name}:`);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 600) },
  );
  expect(outcomes.imported).toBeGreaterThan(100);
  expect(outcomes.refused).toBeGreaterThan(5);
}

/** Text with up to two pieces cut out of it, or put into it. */
const damaged = (texts: fc.Arbitrary<string>, pieces: string[]) =>
  fc
    .tuple(
      texts,
      fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(2), fc.constantFrom("", ...pieces)), { maxLength: 2 }),
    )
    .map(([text, edits]) =>
      edits.reduce((all, [at, cut, piece]) => {
        const start = at % (all.length + 1);
        return all.slice(0, start) + piece + all.slice(start + cut);
      }, text),
    );

const name = fc.constantFrom(
  "a",
  "b",
  "c",
  "a-b",
  "1",
  "spacing",
  "breakpoints",
  "__proto__",
  "é",
  "a.b",
  "",
);
const words = (text: string) => fc.constantFrom(...text.split("|"));
const cssValue = fc.oneof(
  words(
    '#000|4px|0|1.5|red|inherit|initial| |"{a}"|{a}|url(a.png)|1 / 2|{ a: b }|0 0 1px red|1px !important|true',
  ),
  name.map((each) => `var(--${each})`),
  name.map((each) => `calc(var(--${each}, 1px) * 2)`),
  name.map((each) => `light-dark(var(--${each}), #fff)`),
);

test("any stylesheet", () => {
  const declarations = fc
    .array(fc.tuple(name, cssValue), { minLength: 1, maxLength: 5 })
    .map((all) => all.map(([property, value]) => `--${property}: ${value};`).join(" "));
  const selector = words(
    ":root|:root|html, .light|.dark|.dark .compact|.system|[data-theme=a]|[data-theme='b c']|[data-size=a]|:root:not(.dark)|a:hover|*",
  );
  const atRule = words(
    "||||@media (prefers-color-scheme: dark)|@media (min-width: 1px)|@media print|@layer a|@supports (a: b)|@container (width > 1px)|.dark",
  );
  const rule = fc
    .tuple(atRule, selector, declarations)
    .map(([outer, inner, body]) => (outer ? `${outer} { ${inner} { ${body} } }` : `${inner} { ${body} }`));
  const sheets = fc.array(rule, { minLength: 1, maxLength: 6 }).map((rules) => rules.join("\n"));
  checkReader("a.css", damaged(sheets, [..."{}();:'\\,.", "/*", "@import 'a.css';"]));
});

const scalar = fc.oneof(
  cssValue,
  words("{a.b}|{a} + {b}|{a}80|{a.{b}}|{!a}|-{c}|rgba({a}, {b})|{a}px|$a|1rem + 4px|"),
  name.map((each) => `{${each}}`),
  fc.constantFrom(0, 8, 1.25, -1, 1e21, true, null),
);
const byMode = fc.dictionary(words("light|dark|Dark|default|mobile|system|a b|"), scalar, { maxKeys: 3 });
const anyToken = fc.oneof(
  fc.record({ $type: words("color|dimension|number|string"), $value: fc.oneof(scalar, byMode) }),
  fc.record({ $value: scalar, $extensions: fc.record({ mode: byMode }) }),
  fc.record({ value: scalar, darkValue: scalar, type: words("color|spacing") }, { requiredKeys: ["value"] }),
  fc.record({ uuid: name, sets: fc.dictionary(words("light|dark|desktop"), fc.record({ value: scalar })) }),
  fc.record({
    value: scalar,
    original: fc.record({ value: scalar }),
    path: fc.array(name, { maxLength: 2 }),
  }),
);
const treeOf = (leaf: fc.Arbitrary<unknown>) =>
  fc.dictionary(name, fc.oneof({ arbitrary: leaf, weight: 3 }, fc.dictionary(name, leaf, { maxKeys: 3 })));
const plain = treeOf(fc.oneof({ arbitrary: scalar, weight: 4 }, fc.array(scalar, { maxLength: 4 })));

test("any plain data", () => checkReader("a.json", plain));

test("any tokens with modes of their own", () => checkReader("a.json", treeOf(anyToken)));

test("any list of tokens, and any file of Theo's", () => {
  const listed = fc.tuple(name, anyToken).map(([each, rest]) => ({ name: each, ...rest }));
  const theo = fc.record({ props: treeOf(anyToken), aliases: treeOf(scalar) }, { requiredKeys: ["props"] });
  checkReader("a.json", fc.oneof(fc.array(listed), theo));
});

test("any YAML", () => {
  const texts = fc.oneof(plain, treeOf(anyToken)).map((json) => dump(JSON.parse(JSON.stringify(json))));
  checkReader("a.yaml", damaged(texts, [..."{}[]:#'\n\t", " &x ", " *x ", "<<: ", "- ", "!!"]));
});

test("any reply of Figma's", () => {
  const id = words("1|2|3");
  const channel = fc.constantFrom(0, 0.5, 1, 2);
  const value = fc.oneof(
    scalar,
    fc.record({ r: channel, g: channel, b: channel, a: channel }),
    fc.record({ type: fc.constant("VARIABLE_ALIAS"), id }),
  );
  const modes = fc.array(fc.record({ modeId: id, name: words("Light|Dark|Mode 1|Default|system|?") }), {
    maxLength: 3,
  });
  const variable = fc.record({
    name: fc.array(fc.oneof(name, words("a.b|{a}| ")), { maxLength: 3 }).map((keys) => keys.join("/")),
    variableCollectionId: id,
    resolvedType: words("COLOR|FLOAT|STRING|STRING|BOOLEAN"),
    valuesByMode: fc.dictionary(id, value),
    remote: fc.boolean(),
  });
  const variableCollections = fc.dictionary(
    id,
    fc.record({ name, modes, defaultModeId: id, remote: fc.boolean() }),
  );
  checkReader("a.json", fc.record({ variableCollections, variables: fc.dictionary(id, variable) }));
});

test("every combination of a resolver's contexts has the values that the resolver gives it", () => {
  const paths = ["a", "b", "c"];
  const set = fc.dictionary(fc.constantFrom(...paths), fc.integer({ min: 1, max: 3 }));
  const modifiers = fc.array(fc.array(set, { minLength: 2, maxLength: 3 }), { minLength: 2, maxLength: 3 });
  const asTokens = (numbers: object) =>
    Object.fromEntries(Object.entries(numbers).map(([path, value]) => [path, token("number", value)]));
  const base = { a: 0, b: 0, c: 0 };

  enterFolder();
  fc.assert(
    fc.property(modifiers, (all) => {
      const resolutionOrder = [
        { sources: [asTokens({ ...base, sum: "{a} + {b} * 10", alias: "{c}" })] },
        ...all.map((sets, axis) => ({
          name: `axis${axis}`,
          contexts: Object.fromEntries(sets.map((each, index) => [`m${axis}${index}`, [asTokens(each)]])),
        })),
      ];
      writeFiles({ "a.json": { resolutionOrder } });
      const { raw } = importJson("a.json", "--strict");
      const choices = all.reduce<number[][]>(
        (chosen, sets) => chosen.flatMap((some) => sets.map((_, index) => [...some, index])),
        [[]],
      );
      for (const choice of choices) {
        const { a, b, c } = Object.assign({}, base, ...choice.map((index, axis) => all[axis]![index]));
        const modes = choice.map((index, axis) => `m${axis}${index}`).join(" ");
        expect(raw(modes), modes).toEqual({ a, b, c, sum: a + b * 10, alias: c });
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});
