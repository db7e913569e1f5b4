import { act, type ReactElement } from "react";
import { defineTheme, generateHelpers, overrideTheme, shades } from "styled-foundry";
import { TokenTable } from "styled-foundry/storybook";
import { expect, onTestFinished, test, vi } from "vitest";
import { noteDescriptions } from "../../src/storybook/tokenDescriptions";
import { mount } from "../support/mount";

const brand = defineTheme(
  {
    palette: { blue: "#0000ff", sky: "#88ccff" },
    color: { page: "#ffffff", link: "{color.solid}", solid: "{palette.blue}", old: "#123456" },
    ring: "0 0 0 2px {color.link}",
    gap: 4,
  },
  {
    axes: { scheme: ["light", "dark"], brand: ["acme", "globex"] },
    modes: {
      dark: { color: { page: "#000000", link: "{palette.sky}" } },
      globex: { palette: { blue: "#008080" } },
      "globex dark": { gap: 8 },
    },
    prefix: "ui",
    deprecated: { "color.old": "color.link" },
  },
);
noteDescriptions(brand, { "color.page": "Behind everything.", "color.link": "Replaced by the prop." });

const pairs = [
  { foreground: "color.link", background: "color.page" },
  { foreground: "color.solid", background: "color.page" },
];
const table = (
  <TokenTable theme={brand} pairs={pairs} descriptions={{ "color.link": "Text that leads away." }} />
);

async function explore(tree: ReactElement) {
  const { container, find } = await mount(tree);
  const headings = () => [...container.querySelectorAll<HTMLElement>("tbody th")];
  const paths = () => headings().map((heading) => heading.textContent);
  const row = (path: string) => headings().find((heading) => heading.textContent === path)!.parentElement!;
  const lines = (element: HTMLElement) => element.innerText.trim().replace(/\s+/g, " ");
  const texts = (path: string, selector: string) =>
    [...row(path).querySelectorAll<HTMLElement>(selector)].map(lines);
  return {
    container,
    row,
    texts,
    values: (path: string) => texts(path, "td > div > dl > div"),
    async search(filter: string) {
      await act(async () => {
        find("input").focus();
        document.execCommand("selectAll");
        document.execCommand("insertText", false, filter);
      });
      return paths();
    },
  };
}

test("a row has its values and aliases by mode, with the defaults named", async () => {
  const { values } = await explore(table);
  expect(values("color.link")).toEqual([
    "light acme #0000ff → color.solid → palette.blue",
    "dark #88ccff → palette.sky",
    "light globex #008080 → color.solid → palette.blue",
  ]);
  expect(values("ring")[1]).toBe("dark 0 0 0 2px #88ccff → 0 0 0 2px {color.link} → palette.sky");
  expect(values("palette.sky")).toEqual(["all modes #88ccff"]);
  expect(values("gap")).toEqual(["acme 4", "light 4", "dark globex 8"]);
});

test("a row has its description, deprecation, call and variable, and so has an override's", async () => {
  const { texts } = await explore(table);
  expect(texts("color.link", "th + td")).toEqual(['Text that leads away. color("link") --ui-color-link']);
  expect(texts("color.page", "p")).toEqual(["Behind everything."]);

  const own = await explore(<TokenTable theme={overrideTheme(brand, { palette: { sky: "#99ddff" } })} />);
  expect(own.values("color.link")[1]).toBe("dark #99ddff → palette.sky");
  expect([own.texts("color.page", "p"), own.texts("color.old", "p")]).toEqual([
    ["Behind everything."],
    ["Deprecated. Use color.link."],
  ]);
});

test.each([
  ["--ui-color-link", ["color.link"]],
  ["var(--ui-color-link, rgb(0 0 255)) dark", ["color.link"]],
  ["{palette.sky}", ["palette.sky", "color.link", "ring"]],
  ["palette.sky light", ["palette.sky"]],
  ["#008080 acme", []],
  ["LEADS away", ["color.link"]],
  ["deprecated", ["color.old"]],
  ["fails", ["color.page", "color.solid"]],
  ["fails light", []],
  ["color.solid dark", ["color.solid"]],
  ["color.solid da", ["color.solid"]],
  [
    "acme",
    ["palette.blue", "color.link", "color.solid", "ring", "gap", "palette.sky", "color.page", "color.old"],
  ],
])("the filter %j finds %j", async (filter, paths) => {
  const { search } = await explore(table);
  expect(await search(filter)).toEqual(paths);
});

test("a mode or a value in the filter narrows a row, also to what it inherits", async () => {
  const { search, values } = await explore(table);
  await search("color.solid dark");
  expect(values("color.solid")).toEqual([
    "dark acme #0000ff → palette.blue",
    "dark globex #008080 → palette.blue",
  ]);
  await search("#008080");
  expect(values("color.solid")).toEqual(["globex #008080 → palette.blue"]);
});

test("contrast is folded on both sides of a pair, but a failure shows", async () => {
  const { row, texts, search } = await explore(table);
  const contrast = (path: string) => texts(path, "[aria-expanded], li");
  expect(contrast("color.page")).toEqual([
    "Contrast under 2 foregrounds: lowest 2.44, 1 failing",
    "under color.solid (AA) dark acme 2.44 fails dark globex 4.39 fails",
  ]);
  expect(contrast("color.link")).toEqual(["Contrast on 1 background: lowest 4.77, all pass"]);
  await search("light");
  await act(async () => row("color.link").querySelector<HTMLElement>("[aria-expanded]")!.click());
  expect(contrast("color.link")[1]).toBe(
    "on color.page (AA) light globex 4.77 passes light acme 8.59 passes",
  );
});

test("each call reads its own token", async () => {
  const theme = {
    ink: "#111",
    spacing: { 4: "16px", 1.5: "6px", "050": "2px" },
    tint: shades("blue"),
    text: { 'a"b': { size: "1em" } },
    "z-index": { top: 9 },
    default: { gap: "3px" },
  };
  const { texts } = await explore(<TokenTable theme={theme} />);
  const helpers = generateHelpers(theme);
  for (const [path, call, value] of [
    ["ink", "ink()", "#111"],
    ["spacing.4", "spacing(4)", "16px"],
    ["spacing.1.5", "spacing(1.5)", "6px"],
    ["spacing.050", 'spacing("050")', "2px"],
    ["tint", "tint()", "blue"],
    ['text.a"b.size', 'text("a\\"b.size")', "1em"],
    ["z-index.top", 'value("z-index.top")', "9"],
    ["default.gap", 'value("default.gap")', "3px"],
  ] as const) {
    expect(texts(path, "button")).toEqual([call]);
    const [, name, argument] = /^(\w+)\((.*)\)$/.exec(call)!;
    const helper = Reflect.get(helpers, name!) as (...keys: unknown[]) => (props: object) => unknown;
    expect(String(helper(...(JSON.parse(`[${argument}]`) as unknown[]))({ theme }))).toBe(value);
  }
});

test("the button copies the call, or selects it where the clipboard refuses", async () => {
  const writeText = vi.spyOn(navigator.clipboard, "writeText").mockResolvedValueOnce();
  onTestFinished(() => writeText.mockRestore());
  const { row, texts } = await explore(table);
  await act(async () => row("color.link").querySelector("button")!.click());
  expect([writeText.mock.calls, texts("color.link", "[aria-live]")]).toEqual([
    [['color("link")']],
    ["Copied"],
  ]);
  writeText.mockRejectedValueOnce(new Error("Not allowed"));
  await act(async () => row("gap").querySelector("button")!.click());
  expect(String(getSelection()).trim()).toBe("gap()");
});

test("long names and values wrap on a phone", async () => {
  const long = "x".repeat(120);
  const theme = defineTheme(
    { [long]: long, fontSize: "600px", alias: `{${long}}` },
    { modes: { dark: { alias: "1px" } } },
  );
  const { container } = await explore(
    <div style={{ width: 358 }}>
      <TokenTable theme={theme} descriptions={{ alias: long }} />
    </div>,
  );
  expect(container.firstElementChild!.scrollWidth).toBe(358);
});
