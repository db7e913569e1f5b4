import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { dump } from "js-yaml";
import { bundle } from "../test/support/bundle";
import { summarize, timed } from "./statistics";
import { colors } from "./tokenSamples";

const asToken = ($value: string) => ({ $type: "color", $value });
const inverted = (value: string) => asToken(value.startsWith("#") ? `${value}80` : value);

const stylesheet = (count: number) =>
  Object.entries(colors(count))
    .flatMap(([group, tokens]) =>
      Object.entries(tokens).map(([name, value]) => `--${group}-${name}: ${value};`),
    )
    .join("\n")
    .replace(/\{(\w+)\.(\w+)\}/g, "var(--$1-$2)");

const INPUTS: Record<string, (count: number) => Record<string, string>> = {
  DTCG: (count) => ({ "a.json": JSON.stringify(colors(count, asToken), null, 2) }),
  "DTCG, in light and dark": (count) => ({
    "light.json": JSON.stringify(colors(count, asToken)),
    "dark.json": JSON.stringify(colors(count, inverted)),
  }),
  YAML: (count) => ({ "a.yaml": dump(colors(count, asToken)) }),
  CSS: (count) => ({ "a.css": `:root {\n${stylesheet(count)}\n}` }),
};

/** The whole command in a process of its own, at each size: its median time, and its highest peak of memory. */
export async function importing(sizes: number[]) {
  const folder = mkdtempSync(join(tmpdir(), "bench-"));
  const command = join(folder, "command.cjs");
  const report = 'process.on("exit", () => console.log(process.resourceUsage().maxRSS * 1024));';
  writeFileSync(
    command,
    await bundle(`import "./src/cli/index"; ${report}`, "development", {
      platform: "node",
      ignoreAnnotations: true,
    }),
  );

  const rows = Object.entries(INPUTS).map(([name, filesFor]) => ({
    name,
    runs: sizes.map((size) => {
      const input = join(folder, `${name} ${size}`);
      mkdirSync(input);
      for (const [file, text] of Object.entries(filesFor(size))) writeFileSync(join(input, file), text);
      const args = [command, "import", input, "--strict", "--out", join(folder, "theme.ts")];
      const peaks: number[] = [];
      const times = [1, 2, 3].map(() =>
        timed(() => peaks.push(Number(execFileSync(process.execPath, args, { stdio: "pipe" })))),
      );
      return { time: summarize(times).median, memory: Math.max(...peaks) };
    }),
  }));
  rmSync(folder, { recursive: true });
  return rows;
}
