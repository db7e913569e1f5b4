import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { failure, imported, importJson, token } from "../importer";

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

/** The arguments that a shell makes of the hint in a message. */
function pasted(message: string) {
  const [hint] = /--mode .*/.exec(message)!;
  return execFileSync("sh", ["-c", `printf '%s\\n' ${hint}`], { encoding: "utf8" })
    .trim()
    .split("\n");
}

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
