import { expect, test } from "vitest";
import { failure, imported, token } from "../importer";

const color = (value: unknown, more?: object) => token("color", value, more);

test("one bad token doesn't stop 500 good ones", () => {
  const good = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`c${index}`, color("#000")]));
  const files = { "a.json": { ...good, glow: color("0 1px 2px #0003") } };
  const { tokens, stderr } = imported(files);
  expect(Object.keys(tokens)).toEqual(Object.keys(good));
  expect(stderr).toContain("500 tokens, 1 mode (light), 1 warning.");
  expect(failure(files, "--strict")).toContain('a.json, "glow": expected a colour');
});

test("one run names every problem, grouped by its kind", () => {
  const { tokens, stderr } = imported({
    "a.json": { ink: color("#000"), odd: color("blurple"), lost: color("{inc}"), loop: color("{loop}") },
    "b.json": { wide: token("dimension", "wide"), text: color("{odd}"), link: color("{text}") },
  });
  expect(tokens).toEqual({ ink: "#000" });
  expect(stderr).toMatchInlineSnapshot(`
    "warning: left out 2 tokens with a value that can't be read:
      a.json, "odd": expected a colour, not "blurple".
      b.json, "wide": expected a number, with or without a unit, or maths, not "wide".
    warning: left out 1 token with an alias that leads nowhere:
      a.json, "lost": the alias "inc" leads to no token. Did you mean "ink"?
    warning: left out 1 token with a cycle of aliases:
      a.json, "loop": aliases form a cycle: loop -> loop. Give one of them a value.
    warning: left out 2 tokens with an alias of a token that is left out:
      b.json, "text": it needs "odd".
      b.json, "link": it needs "text".
    Detected DTCG: 1 token, 1 mode (light), 4 warnings.
    "
  `);
});

test("a token that one mode can't read is left out of all, with those that need it", () => {
  const { tokens, modes, stderr } = imported({
    "a.json": {
      ink: color("#000", { darkValue: "#fff" }),
      line: color("#111", { darkValue: "{nowhere}" }),
      border: token("border", { color: "{line}", width: 1, style: "solid" }),
    },
  });
  expect([tokens, modes]).toEqual([{ ink: "#000" }, { dark: { ink: "#fff" } }]);
  expect(stderr).toMatch(/"line": the alias "nowhere".*"border": it needs "line"/s);
});

test("every broken file is named in one run", () => {
  expect(failure({ "a.json": "{", "b.json": "[1 2]" })).toMatch(/a.json:1:2: broken.*b.json:1:4: broken/s);
});

test("an extension that may change a value is named", () => {
  const ink = color("#000", { $extensions: { "com.acme.overrides": { night: "#fff" }, "com.acme.id": 7 } });
  const { stderr } = imported({ "a.json": { ink } });
  expect(stderr).toContain(
    `the extension "com.acme.overrides" may change a value, and isn't read. If it does, import the CSS that your build makes ("ink")`,
  );
  expect(stderr).toContain("1 warning.");
});
