import { parseArgs } from "node:util";
import { refuse, Report } from "../files/problems";
import { oneOf, quote } from "../messages/quote";
import { recordApi } from "./api/recordApi";
import { exportTheme } from "./export/exportTheme";
import type { Result } from "./finish/finish";
import { HELP } from "./help";
import { IMPORT_OPTIONS, parseArguments } from "./import/arguments";
import { importTokens } from "./import/importTokens";

const COMMANDS: Record<string, (args: string[], report: Report) => Result> = {
  import: (args, report) => importTokens(parseArguments(args, report), report),
  export: exportTheme,
  api: recordApi,
};

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
  /** What was thrown, where the run failed. */
  error?: unknown;
}

/** Runs the command line. It never throws, and writes to no stream. */
export function run(args: string[]): Outcome {
  const report = new Report();
  const stderr = (last: string): string =>
    [
      ...report.notes.lines().map((line) => `note: ${line}`),
      ...report.allWarnings().map((line) => `warning: ${line}`),
      `${last}\n`,
    ].join("\n");
  try {
    // An option may come before the command's name, and no command has one that the import lacks.
    const { values, positionals } = parseArgs({ args, options: IMPORT_OPTIONS, allowPositionals: true });
    const [name = ""] = positionals;
    if (values.help || !args.length) return { status: 0, stdout: HELP, stderr: "" };
    if (!Object.hasOwn(COMMANDS, name))
      refuse(`there is no command ${quote(name)}. ${oneOf(Object.keys(COMMANDS))}`);
    const { stdout, summary, hasFailed } = COMMANDS[name]!(args, report);
    return { status: hasFailed ? 1 : 0, stdout, stderr: stderr(summary) };
  } catch (error) {
    return { status: 1, stdout: "", stderr: stderr(`error: ${(error as Error).message}`), error };
  }
}
