// Runs in a project's folder. It builds with Vite in watch mode, makes each edit in turn, and prints the times.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

const SETTLING_TIME = 500;

const output = () =>
  readdirSync("dist/assets")
    .map((file) => readFileSync(`dist/assets/${file}`, "utf8"))
    .join("");

const start = performance.now();
const { build } = await import("vite");
const watcher = await build({ logLevel: "error", build: { watch: {} } });
const nextBuild = () =>
  new Promise((resolve, reject) =>
    watcher.on("event", ({ code, error }) =>
      code === "END" ? resolve() : code === "ERROR" && reject(error),
    ),
  );
await nextBuild();
const times = [performance.now() - start];

for (const [file, from, to] of JSON.parse(process.argv[2])) {
  await setTimeout(SETTLING_TIME);
  const text = readFileSync(file, "utf8");
  const [editTime, built] = [performance.now(), nextBuild()];
  writeFileSync(file, text.replace(from, to));
  await built;
  times.push(performance.now() - editTime);
  if (!output().includes(to)) throw new Error(`The edit of ${file} didn't reach the output.`);
}
await watcher.close();
console.log(JSON.stringify(times));
