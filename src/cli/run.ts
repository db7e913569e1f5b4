import { HELP } from "./help";
import { parseArguments } from "./import/arguments";
import { importTokens } from "./import/importTokens";
import { Report } from "./import/source/problems";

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
    const request = parseArguments(args, report);
    if (!request) return { status: 0, stdout: HELP, stderr: "" };
    const { stdout, summary } = importTokens(request, report);
    return { status: 0, stdout, stderr: stderr(summary) };
  } catch (error) {
    return { status: 1, stdout: "", stderr: stderr(`error: ${(error as Error).message}`), error };
  }
}
