import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { decode } from "../../files/decode";
import { textAt } from "../../files/json";
import { currentText } from "../../files/outFiles";
import { count, refuse, type Report } from "../../files/problems";
import { parseRecord, printRecord, RECORD_FORMAT, type ApiRecord } from "../../record/apiRecord";
import { checkOutRequest, finish, OUT_OPTIONS, type Result } from "../finish/finish";
import { loadTarget } from "../load/loadTarget";
import { compareRecords, printDifferences } from "./compareRecords";
import { describeExports } from "./describeExports";

const ADVICE =
  "Fix that. Code that needs a browser can move into a function or an effect, where it doesn't run as the module loads.";

function packageNameAt(folder: string): string | undefined {
  const file = join(folder, "package.json");
  const name = existsSync(file) ? textAt(JSON.parse(decode(readFileSync(file), file)), "name") : undefined;
  return name ?? (dirname(folder) === folder ? undefined : packageNameAt(dirname(folder)));
}

// A record with a merge conflict, or one that was cut short, is still ours to write again.
const isRecord = (text: string): boolean =>
  new RegExp(`^\\s*\\{\\s*"format":\\s*${RECORD_FORMAT},[^]*"folder":`).test(text) ||
  recordIn(text) !== undefined;

function recordIn(text: string | undefined): ApiRecord | undefined {
  try {
    return parseRecord(text ?? "", "");
  } catch {
    return undefined;
  }
}

/** A rename that leaves a mode's value on the old token gives the new one the wrong value there. */
function warnOfValuesLeftBehind({ themes }: ApiRecord, { warnings }: Report): void {
  for (const { tokens } of Object.values(themes))
    for (const [path, { value, modes, deprecated }] of Object.entries(tokens))
      if (typeof deprecated === "string" && value === `{${deprecated}}` && modes)
        warnings.add("a deprecated alias has values in modes, which its replacement doesn't get", { path });
}

function summarize({ themes, components }: ApiRecord): string {
  const tokenCount = Object.values(themes).reduce((sum, { tokens }) => sum + Object.keys(tokens).length, 0);
  return `Recorded ${count(tokenCount, "token")} and ${count(Object.keys(components).length, "component")} with variants`;
}

/** The api command. With `--check`, what differs is its output. */
export function recordApi(args: string[], report: Report): Result {
  const { values, positionals } = parseArgs({ args, options: OUT_OPTIONS, allowPositionals: true });
  const { out, check, strict } = values;
  checkOutRequest(values, "api.json");
  const { exports, file } = loadTarget(positionals, report, ADVICE);
  const folder = dirname(resolve(file));
  const record: ApiRecord = {
    format: RECORD_FORMAT,
    package: packageNameAt(folder),
    folder: relative(dirname(resolve(out ?? "api.json")), folder).replaceAll("\\", "/") || ".",
    ...describeExports(exports),
  };
  if (!Object.keys({ ...record.themes, ...record.components }).length)
    refuse(
      `${file} exports no theme, no token helper and nothing with variants. Name the module that your library's users import.`,
    );

  warnOfValuesLeftBehind(record, report);

  const saved = out && currentText(out);
  const earlier = check && saved ? parseRecord(saved, out) : recordIn(saved);
  const differences = earlier && compareRecords(earlier, record);
  const stdout = differences ? printDifferences(differences) : "";
  if (check && stdout) {
    const counts = Object.entries(differences!).map(
      ([kind, lines]) => `${lines.length} ${kind.toLowerCase()}`,
    );
    return {
      stdout,
      summary: `error: ${out} is stale: ${counts.join(", ")}. If that is meant, run the same command without --check.`,
      hasFailed: true,
    };
  }
  // A record that says the same is left as it is, however an editor has saved it.
  const output = (): string => (earlier && !stdout ? saved! : printRecord(record));
  const result = finish({ out, check, strict }, report, {
    summary: summarize(record),
    output,
    isGenerated: isRecord,
  });
  return { ...result, stdout: result.stdout || stdout };
}
