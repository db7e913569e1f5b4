import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Linter } from "eslint";
import foundry from "styled-foundry/eslint";
import { parser } from "typescript-eslint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { run } from "../../src/cli/run";
import { LIBRARY } from "./library";

const cwd = realpathSync(mkdtempSync(join(tmpdir(), "lint-")));

beforeAll(() => {
  mkdirSync(join(cwd, "ui/src"), { recursive: true });
  writeFileSync(join(cwd, "ui/package.json"), '{ "name": "acme-ui" }');
  writeFileSync(join(cwd, "ui/src/index.ts"), LIBRARY);
  expect(run(["api", join(cwd, "ui/src/index.ts"), "--out", join(cwd, "ui/api.json")]).status).toBe(0);
});
afterAll(() => rmSync(cwd, { recursive: true }));

const IMPORTS = `import { brand, button, Button, Card, color, size, spacing, value } from "acme-ui";
import { classNames, componentVariants, css, generateHelpers, keyframes, styled, withAttrs } from "styled-foundry";\n`;

function lint(
  code: string,
  { imports = IMPORTS, file = "app/a.tsx", api = "./ui/api.json" as unknown } = {},
) {
  const config = [
    foundry.configs.recommended,
    { files: ["**/*.tsx"], languageOptions: { parser }, settings: { "styled-foundry": { api } } },
  ];
  const linter = new Linter({ cwd });
  const reports = linter.verify(imports + code, config, join(cwd, file));
  expect(reports.filter(({ fatal }) => fatal)).toEqual([]);
  const edit = reports[0]?.suggestions?.[0]?.fix;
  const suggested =
    edit && (imports + code).slice(0, edit.range[0]) + edit.text + (imports + code).slice(edit.range[1]);
  return {
    messages: reports.map(({ message }) => message),
    fixed: linter.verifyAndFix(imports + code, config, join(cwd, file)).output.slice(imports.length),
    suggested: suggested?.replace(imports, ""),
  };
}

describe("no-deprecated", () => {
  test.each([
    ['color("text.subtle")', 'color("text.muted")'],
    ["color(a ? 'text.subtle' : `old.ink`)", "color(a ? 'text.muted' : \"text.ink\")"],
    ['value("color.text.subtle" as const)', 'value("color.text.muted" as const)'],
    ["spacing(0, 3, -3)", "spacing(0, 2, -2)"],
    ["brand.theme.color.text.subtle", "brand.theme.color.text.muted"],
    ['brand.raw("dark").color["old"].ink.length', 'brand.raw("dark").color.text.ink.length'],
    [
      "const { color: all } = brand.theme; all.text.subtle",
      "const { color: all } = brand.theme; all.text.muted",
    ],
    [
      'const own = generateHelpers(brand.theme); own.color("text.subtle")',
      'const own = generateHelpers(brand.theme); own.color("text.muted")',
    ],
    ['<Button look="ghost" />', '<Button look="quiet" />'],
    [
      '<Button look={{ base: a && "ghost", md: b ?? "ghost" }} />',
      '<Button look={{ base: a && "quiet", md: b ?? "quiet" }} />',
    ],
    ['<Card.root size="big" />', "<Card.root size={2} />"],
    [
      'const Own = styled(Button)`order: 1;`; <Own look="ghost" />',
      'const Own = styled(Button)`order: 1;`; <Own look="quiet" />',
    ],
    [
      'classNames(button, { look: "ghost" }); withAttrs(Button, { look: "ghost" })',
      'classNames(button, { look: "quiet" }); withAttrs(Button, { look: "quiet" })',
    ],
    [
      'import React from "react"; React.createElement(Button, { look: "ghost" })',
      'import React from "react"; React.createElement(Button, { look: "quiet" })',
    ],
  ])("fixes %s", (code, fixed) => expect(lint(code).fixed).toBe(fixed));

  test.each([
    ['color("gone")', 'The token "color.gone" is deprecated. Nothing replaces it.'],
    ['size("corner")', 'The token "size.corner" is deprecated. Use "radius.md".'],
    [
      "const { old } = brand.theme.color; old.ink",
      'The token "color.old.ink" is deprecated. Use "color.text.ink".',
    ],
    ['<Button look={"ghost" as "ghost"} />', 'look="ghost" is deprecated. Use look="quiet".'],
    ["<Button flat />", 'flat is deprecated. Use look="quiet".'],
  ])("reports %s, where no fix is safe", (code, message) =>
    expect(lint(code)).toMatchObject({ messages: [message], fixed: code }),
  );

  test.each([
    'function f(color) { return color("text.subtle"); }',
    'other.color("text.subtle"); theme.color.text.subtle; color(name); color("constructor")',
    '<><button look="ghost" /><Other look="ghost" /><Button title="ghost" flat={false} /></>',
    'let Changing = Button; <Changing look="ghost" />',
    "const a = b, b = a; a.c();",
    'import q = require("x"); import z = q.y; q.a(); z.b();',
  ])("leaves %s alone", (code) => expect(lint(code).messages).toEqual([]));

  test.each([
    ['import * as ui from "acme-ui/static"; ui.color("text.subtle")', "app/a.tsx", 1],
    ['import { color as paint } from "../ui/src"; paint("text.subtle")', "app/a.tsx", 1],
    ['import { radius } from "./theme"; radius("old")', "ui/src/a.tsx", 1],
    ['import { color } from "@/theme"; color("text.subtle")', "ui/src/a.tsx", 1],
    ['import { color } from "./theme"; color("text.subtle")', "app/a.tsx", 0],
    ['import { color } from "acme-ui-next"; color("text.subtle")', "app/a.tsx", 0],
    ['import { color } from "../ui/src-old"; color("text.subtle")', "app/a.tsx", 0],
  ])("a name counts by its import: %s in %s", (code, file, count) =>
    expect(lint(code, { imports: "", file }).messages).toHaveLength(count),
  );
});

describe("no-raw-colors", () => {
  test.each([
    ["styled.a`color: #121212;`", 'styled.a`color: ${color("text.ink")};`'],
    [
      "css`${a}: 0; border: 1px solid rgb(85 85 85)`",
      'css`${a}: 0; border: 1px solid ${color("text.muted")}`',
    ],
    [
      "styled(Button).attrs({})<{ a: 1 }>`&:hover { background: white }`",
      'styled(Button).attrs({})<{ a: 1 }>`&:hover { background: ${color("page")} }`',
    ],
    [
      'componentVariants({ tone: { red: { color: "#111" } } })',
      'componentVariants({ tone: { red: { color: color("text.ink") } } })',
    ],
    [
      'button.extend({}, { base: { "&:hover": { color: "#111" } } })',
      'button.extend({}, { base: { "&:hover": { color: color("text.ink") } } })',
    ],
  ])("suggests a token for %s", (code, suggested) =>
    expect(lint(code)).toMatchObject({ messages: [expect.any(String)], fixed: code, suggested }),
  );

  test("it suggests no opaque token for a translucent colour", () =>
    expect(lint("css`background: rgba(0, 0, 0, 0.5)`")).toMatchObject({
      messages: [expect.any(String)],
      suggested: undefined,
    }));

  test("a suggestion brings its import, unless the name is taken", () => {
    const imports = 'import styled from "styled-components";\n';
    expect(lint("styled.a`color: #111`", { imports }).suggested).toBe(
      'import { color } from "acme-ui";\nstyled.a`color: ${color("text.ink")}`',
    );
    expect(lint("const color = 1, value = 2; styled.a`color: #111`", { imports }).suggested).toBeUndefined();
  });

  test.each([
    '<p style={{ color: "#111" }} />',
    "keyframes`to { color: #111 }`",
    'styled.a(() => ({ border: a ? "1px solid #111" : 0 }))',
  ])("names a token for %s, where a helper can't stand", (code) =>
    expect(lint(code)).toMatchObject({
      messages: [
        "#111 is no token, so it follows no mode or brand. The nearest token is color.text.ink, which is #111.",
      ],
      suggested: undefined,
    }),
  );

  test.each([
    '<a href="#add" color="red" />; const data = { color: "#fff" }; chart({ fill: "red" }); html`<p style="color: red">`',
    'styled.a.attrs({ href: "#add" })`#add { order: 1 } a:hover #fee, &[href="#add"] { order: 2 }`',
    'css`fill: url(#add); content: "#fff"; /* color: red; */ animation: tan 1s; font-family: Linen; mask: linear-gradient(#000, white);`',
    "css`color: var(--a, #fff); background: transparent; border-color: currentColor; color: rgba(${a}, 0.5); color: #${b}; color: #ff${c};`",
    'componentVariants({ color: { red: {} } }, { defaultVariants: { color: "red" }, compoundVariants: [{ color: "red", css: {} }] })',
    "css`background: linear-gradient(#fff0, rgba(255, 255, 255, 0));`",
    "styled.a`color: ${pick({ color: 'red' })};`",
  ])("leaves %s alone", (code) => expect(lint(code).messages).toEqual([]));
});

describe("whole-variables", () => {
  test.each([
    ['width: ${size("md")}px;', 'width: calc(${size("md")} * 1px);'],
    ["gap: ${spacing(2)}px;", "gap: ${spacing(2)};"],
    ["margin: 0 -${spacing(2)};", "margin: 0 calc(${spacing(2)} * -1);"],
    ["top: -${brand.theme.size.md}rem;", "top: calc(${brand.theme.size.md} * -1rem);"],
    ['color: ${color("text.ink")}33;', 'color: color-mix(in srgb, ${color("text.ink")} 20%, transparent);'],
  ])("fixes %s", (code, fixed) => expect(lint(`css\`${code}\``).fixed).toBe(`css\`${fixed}\``));

  test.each(["gap: ${spacing(2)}rem;", "margin: -${spacing(1, 2)};", "width: calc(100% -${spacing(2)});"])(
    "reports %s, where no one form is right",
    (code) =>
      expect(lint(`css\`${code}\``)).toMatchObject({
        messages: [expect.stringContaining("Use calc(), or another token.")],
        fixed: `css\`${code}\``,
      }),
  );

  test.each([
    "width: calc(100% - ${spacing(2)}); margin: ${spacing(-2)} 33px;",
    "width: ${brand.raw().size.md}px; height: ${other}px; @media (min-width: ${brand.theme.breakpoints.md}px) {}",
    'content: "${size("md")}px"; --gap-${spacing(2)}: 0;',
  ])("leaves %s alone", (code) => expect(lint(`css\`${code}\``).messages).toEqual([]));
});

test("a record is found in a package, and one that is missing says how to make it", () => {
  mkdirSync(join(cwd, "node_modules/acme-ui"), { recursive: true });
  expect(
    run(["api", join(cwd, "ui/src/index.ts"), "--out", join(cwd, "node_modules/acme-ui/api.json")]).status,
  ).toBe(0);
  expect(lint('color("gone")', { api: ["acme-ui/api.json"] }).messages).toHaveLength(1);
  expect(() => lint("", { api: "./nope.json" })).toThrow(/no record "\.\/nope\.json".*styled-foundry api/);
  expect(() => lint("", { api: null })).toThrow("the rules need a library's record");
});
