// npm run bench [-- cold | building | render | types | boxes | scaling | importing | axes | customers | sizes] [--chart]
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { launchChromium } from "../scripts/chromium";
import { bundle } from "../test/support/bundle";
import type * as axes from "./axes";
import { building } from "./building/building";
import { chart } from "./chart";
import { coldPage } from "./cold/coldPage";
import type * as customers from "./customers";
import { importing } from "./importing";
import type { Timings } from "./rendering";
import type { scaling } from "./scaling";
import { gzippedSizes } from "./sizes";
import { interleave, type Summary } from "./statistics";
import { checkTypes, PROGRAMS } from "./typeChecking";

const args = process.argv.slice(2);

function printTable(headings: string[], rows: (string | number)[][]) {
  console.log(
    `\n${[headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`,
  );
}

function printTimings(timings: Timings) {
  const names = Object.keys(Object.values(timings)[0]!);
  const cell = (own: Summary | undefined, ours: Summary) => {
    const figure =
      own === ours ? `${ours.median.toFixed(1)} ms` : own && `${(own.median / ours.median).toFixed(2)}×`;
    return own ? `${figure} ±${Math.round(own.spread * 100)}%` : "";
  };
  printTable(
    ["Case", ...names],
    Object.entries(timings).map(([name, row]) => [
      name,
      ...names.map((each) => cell(row[each], row["styled-foundry"]!)),
    ]),
  );
}

async function inNode<Result>(file: string, name: string): Promise<Result> {
  const input = await bundle(
    `import { ${name} } from "./bench/${file}"; console.log(JSON.stringify(${name}()));`,
    "production",
    { platform: "node" },
  );
  return JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", "-"], { input, encoding: "utf8", maxBuffer: Infinity }),
  );
}

async function inChromium(file: string): Promise<Timings> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({
      content: await bundle(`export * from "./bench/${file}";`, "production", { globalName: "bench" }),
    });
    for (const width of [400, 800]) {
      await page.setViewportSize({ width, height: 600 });
      const differing = await page.evaluate<string[]>("bench.differingStyles()");
      if (differing.length) throw new Error(`These give other styles at ${width}px: ${differing.join("; ")}`);
    }
    console.log(`Chromium ${browser.version()}: all contenders give the same styles.`);
    return await page.evaluate("bench.inBrowser()");
  } finally {
    await browser.close();
  }
}

const SECTIONS = {
  async cold() {
    const figures = await coldPage();
    const plain = figures["plain stylesheet"]!;
    const time = (own: Summary, floor: Summary) =>
      `${(own.lowerQuartile / floor.lowerQuartile).toFixed(2)}× (${own.lowerQuartile.toFixed(0)} ms; by medians ${(own.median / floor.median).toFixed(2)}×)`;
    printTable(
      ["Cold page", "Fresh browser page", "Fresh server process", "Script", "Stylesheet", "Inline CSS"],
      Object.entries(figures).map(([name, { browser, server, script, stylesheet, inlineCss }]) => [
        name,
        time(browser, plain.browser),
        time(server, plain.server),
        ...[script, stylesheet, inlineCss].map((bytes) => (bytes ? bytes.toLocaleString("en") : "")),
      ]),
    );
    if (args.includes("--chart")) writeFileSync("docs/images/speed.svg", chart(figures));
  },
  async building() {
    const seconds = ({ median }: Summary) => `${(median / 1000).toFixed(1)} s`;
    printTable(
      ["Contender", "Modules", "Cold", "After a component's edit", "After a token's edit", "Peak memory"],
      (await building([50, 500])).map(({ name, size, cold, afterComponent, afterToken, memory }) => [
        name,
        size,
        ...[cold, afterComponent, afterToken].map(seconds),
        `${Math.round(memory / 1e6)} MB`,
      ]),
    );
  },
  async render() {
    const timings = {
      ...(await inChromium("rendering")),
      ...(await inNode<Timings>("rendering", "onServer")),
    };
    printTimings(timings);
  },
  async boxes() {
    printTimings({ ...(await inChromium("boxes")), ...(await inNode<Timings>("boxes", "onServer")) });
  },
  async types() {
    const names = Object.keys(PROGRAMS) as (keyof typeof PROGRAMS)[];
    printTimings({
      "type check": interleave(
        names.map((name) => [name, () => checkTypes(name).milliseconds]),
        5,
        1,
      ),
    });
  },
  async scaling() {
    const rows = await inNode<ReturnType<typeof scaling>>("scaling", "scaling");
    printTable(
      ["Work", "Size", "Time", "Time at ten times", "Memory kept at ten times"],
      rows.map(({ name, size, small, large, memoryRatio }) => [
        name,
        size,
        `${small.toFixed(1)} ms`,
        `${(large / small).toFixed(1)}×`,
        `${memoryRatio.toFixed(1)}×`,
      ]),
    );
  },
  async importing() {
    printTable(
      ["Input", "20,000 tokens", "200,000 tokens", "Growth", "Peak memory"],
      (await importing([20_000, 200_000])).map(({ name, runs: [small, large] }) => [
        name,
        `${(small!.time / 1000).toFixed(1)} s`,
        `${(large!.time / 1000).toFixed(1)} s`,
        `${(large!.time / small!.time).toFixed(1)}×`,
        `${Math.round(large!.memory / 1e6)} MB`,
      ]),
    );
  },
  async axes() {
    const { first, times, css } = await inNode<ReturnType<typeof axes.inNode>>("axes", "inNode");
    const time = ({ median, spread }: Summary) => `${median.toFixed(1)} ms ±${Math.round(spread * 100)}%`;
    const ratio = (a: Summary, b: Summary) => `${(a.median / b.median).toFixed(1)}×`;
    console.log(`\nThe sheet has ${css.length} bytes, and ${gzipSync(css, { level: 9 }).length} gzipped.`);
    printTable(
      ["Work", "Time", "Time at ten times"],
      [
        ["defineTheme, first call", `${first.toFixed(1)} ms`, ""],
        ["defineTheme", time(times.define), ratio(times.defineLarge, times.define)],
        ["writing the sheet", time(times.write), ratio(times.writeLarge, times.write)],
        ["contrastReport, 100 pairs", time(times.contrast), ""],
      ],
    );
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      const content = await bundle('export * from "./bench/axes";', "production", { globalName: "bench" });
      await page.addScriptTag({ content });
      const switches = await page.evaluate<ReturnType<typeof axes.inBrowser>>("bench.inBrowser()");
      printTable(
        ["Switch", "Time", "Beside no axes"],
        Object.entries(switches).map(([name, each]) => [
          name,
          time(each),
          ratio(each, switches["dark, with no axes"]),
        ]),
      );
    } finally {
      await browser.close();
    }
  },
  async customers() {
    const { times, bytes, heaps } = await inNode<ReturnType<typeof customers.onServer>>(
      "customers",
      "onServer",
    );
    const whole = times["defineTheme, with its sheet"]!;
    printTable(
      ["Work", "Time", "Share of the first row", "CSS, in bytes"],
      Object.entries(times).map(([name, { median, spread }]) => [
        name,
        `${median.toFixed(2)} ms ±${Math.round(spread * 100)}%`,
        median === whole.median ? "" : `1/${Math.floor(whole.median / median)}`,
        bytes[name]?.toLocaleString("en") ?? "",
      ]),
    );
    const [before, after] = heaps.map((heap) => (heap / 1e6).toFixed(2));
    console.log(`\nThe heap is ${before} MB, and ${after} MB after 100,000 more customers.`);
  },
  async sizes() {
    printTable(["Import", "Bytes, minified and gzipped"], Object.entries(await gzippedSizes()));
  },
};

const chosen = args.filter((arg) => arg !== "--chart");
const unknown = chosen.find((name) => !(name in SECTIONS));
if (unknown) throw new Error(`There is no section "${unknown}". Use ${Object.keys(SECTIONS).join(", ")}.`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]!.model}`);
for (const [name, section] of Object.entries(SECTIONS))
  if (!chosen.length || chosen.includes(name)) await section();
