import { expect, test } from "vitest";
import { failure, imported, importJson, pasted, token } from "../importer";

const ink = (value: string) => ({ ink: token("color", value) });

test.each([
  ["light/color.json", "dark/color.json"],
  ["color.json", "color.dark.json"],
  ["Light Theme.json", "Dark Theme.json"],
])("%s is the default, and %s is dark", (light, dark) => {
  expect(imported({ [light]: ink("#000"), [dark]: ink("#fff") }, "--strict")).toMatchObject({
    tokens: { ink: "#000" },
    defaultMode: "light",
    modes: { dark: { ink: "#fff" } },
  });
});

test.skipIf(process.platform === "win32").each([
  [["light/color.json", "dark/color.json", "contrast/color.json"], "light"],
  [["themes/default.json", "themes/acme.json"], "default"],
  [["day light.json", "a dark's $night.json"], "day-light"],
])("the hint for %j is right when pasted", (names, defaultMode) => {
  const values = names.map((_, index) => `#00${index}`);
  const message = failure(Object.fromEntries(names.map((name, index) => [name, ink(values[index]!)])));
  const theme = importJson(".", ...pasted(message), "--strict");
  expect([theme.defaultMode, theme.raw().ink]).toEqual([defaultMode, values[0]]);
  expect(
    Object.keys(theme.modes)
      .map((mode) => theme.raw(mode).ink)
      .sort(),
  ).toEqual(values.slice(1));
});

test("files that only meet in a dark one are one default", () => {
  const files = {
    "components/button.json": { button: ink("#001") },
    "components/link.json": { link: ink("#002") },
    "dark/all/tokens.json": { button: ink("#fff"), link: ink("#eee") },
  };
  expect(imported(files, "--strict")).toMatchObject({
    tokens: { button: { ink: "#001" }, link: { ink: "#002" } },
    defaultMode: "light",
    modes: { dark: { button: { ink: "#fff" }, link: { ink: "#eee" } } },
  });
});

test.skipIf(process.platform === "win32")("the hint builds dark-dimmed on dark", () => {
  const message = failure({
    "dark/dark.dimmed.json": ink("#ccc"),
    "dark/dark.json": { ...ink("#fff"), page: ink("#111") },
    "light/light.contrast.json": ink("#000"),
    "light/light.json": { ...ink("#222"), page: ink("#eee") },
  });
  const { raw, defaultMode } = importJson(".", ...pasted(message));
  expect([defaultMode, raw("light-contrast"), raw("dark-dimmed")]).toEqual([
    "light",
    { ink: "#000", page: { ink: "#eee" } },
    { ink: "#ccc", page: { ink: "#111" } },
  ]);
});

test("--axis names the axis of a mode", () => {
  const files = {
    "acme.json": { accent: ink("#00f") },
    "globex.json": { accent: ink("#0f0") },
    "light.json": ink("#000"),
    "dark.json": ink("#fff"),
  };
  const flags = Object.keys(files).flatMap((file) => ["--mode", `${file.replace(".json", "")}=${file}`]);
  expect(Object.entries(imported(files, ...flags, "--axis", "brand=globex").axes)).toEqual([
    ["brand", ["acme", "globex"]],
    ["scheme", ["light", "dark"]],
  ]);
  expect(failure(files, ...flags, "--axis", "brand=initech")).toContain('there is no mode "initech"');
  expect(failure(files, ...flags, "--axis", "scheme=acme")).toContain('two axes would be named "scheme"');
  expect(failure({ "a.json": ink("#000") }, "--axis", "brand=light")).toContain("--axis has nothing to name");
});
