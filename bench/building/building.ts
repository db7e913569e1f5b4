import { execFile, execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "../../scripts/manualExamples";
import { tokens } from "../cold/design";
import { summarize, type Summary } from "../statistics";
import { workspace } from "../workspace";
import { PROJECTS, type Project } from "./projects";

const SAMPLING_TIME = 200;

export interface BuildFigures {
  name: string;
  size: number;
  cold: Summary;
  afterComponent: Summary;
  afterToken: Summary;
  /** The highest peak, in bytes, of a process and all that it started. */
  memory: number;
}

function memoryOf(pid: number): number {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number) as [pid: number, parent: number, kilobytes: number]);
  const total = (root: number): number =>
    rows.reduce((sum, [id, parent, size]) => sum + (id === root ? size : parent === root ? total(id) : 0), 0);
  return total(pid) * 1024;
}

async function measure(folder: string, { files, plugin: [imports, call], edited }: Project) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const config = {
    "package.json": '{ "name": "library", "type": "module" }',
    "vite.config.js": `${imports} export default { plugins: [${call}] };`,
  };
  for (const [file, text] of Object.entries({ ...files, ...config })) writeFileSync(join(folder, file), text);
  cpSync(join(ROOT, "bench/building/watchedBuild.js"), join(folder, "watchedBuild.js"));
  const edits = [
    [edited.component, "20px", "12345px"],
    [edited.theme, tokens.color.ink, "#123457"],
  ];
  const running = promisify(execFile)(process.execPath, ["watchedBuild.js", JSON.stringify(edits)], {
    cwd: folder,
  });
  let memory = 0;
  const sampler = setInterval(() => (memory = Math.max(memory, memoryOf(running.child.pid!))), SAMPLING_TIME);
  const { stdout } = await running.finally(() => clearInterval(sampler));
  return { times: JSON.parse(stdout) as number[], memory };
}

/** Builds each contender's library at each size, in a process of its own. The contenders take turns. */
export async function building(
  sizes: number[],
  names = Object.keys(PROJECTS),
  rounds = 3,
): Promise<BuildFigures[]> {
  const folder = workspace();
  const cases = sizes.flatMap((size) =>
    names.map((name) => ({ name, size, runs: [] as Awaited<ReturnType<typeof measure>>[] })),
  );
  for (let round = 0; round < rounds; round++) {
    for (const { name, size, runs } of cases)
      runs.push(await measure(join(folder, "library"), PROJECTS[name]!(size)));
  }
  rmSync(folder, { recursive: true });
  return cases.map(({ name, size, runs }) => {
    const time = (step: number) => summarize(runs.map(({ times }) => times[step]!));
    const memory = Math.max(...runs.map((run) => run.memory));
    return { name, size, cold: time(0), afterComponent: time(1), afterToken: time(2), memory };
  });
}
