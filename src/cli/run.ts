import { resolve } from "node:path";
import { createResolver } from "../theme/modes/createResolver";
import { createTokenModel } from "../theme/modes/createTokenModel";
import { parseArguments, type Request } from "./arguments";
import { buildTheme, type ImportedTheme } from "./write/buildTheme";
import { HELP } from "./help";
import { checkOutFile, writeOutFile } from "./write/outFile";
import { detectPlan } from "./plan/detect";
import { print, toData } from "./write/print";
import { refuse, Remarks, type Report } from "./source/problems";

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
  /** What was thrown, where the run failed. */
  error?: unknown;
}

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** Runs the checks of `defineTheme`, so that no module is written that would throw as it loads. */
function checkLoads(theme: ImportedTheme): void {
  const { tokens, modes } = toData(theme);
  try {
    const resolver = createResolver(createTokenModel(tokens, modes, { prefix: "" }));
    for (const name of Object.keys(modes)) resolver.apply([name]);
  } catch (error) {
    refuse(`the theme wouldn't load: ${(error as Error).message.replace(/^.*?defineTheme: /, "")}`);
  }
}

function importTokens(
  { paths, modes, out, format, check, strict }: Request,
  report: Report,
): { stdout: string; summary: string } {
  const plan = detectPlan(paths, modes, report, out && resolve(out));
  const theme = buildTheme(plan, report);
  checkLoads(theme);
  const warningCount = report.warnings.lines().length;
  const warnings = count(warningCount, "warning");
  if (strict && warningCount)
    refuse(`--strict allows no warnings, and there ${warningCount === 1 ? "is" : "are"} ${warnings}.`);

  const text = print(theme, format);
  if (out) (check ? checkOutFile : writeOutFile)(out, text);
  const tokens = count(new Set([...theme.tokens.values()].map(({ token }) => token.path)).size, "token");
  const modeNames = [theme.defaultMode, ...theme.modes.keys()];
  const outcome = out ? `\n${out} is ${check ? "up to date" : "written"}.` : "";
  return {
    stdout: out ? "" : text,
    summary: `Detected ${plan.format}: ${tokens}, ${count(modeNames.length, "mode")} (${modeNames.join(", ")}), ${warnings}.${outcome}`,
  };
}

/** Runs the command line. It never throws, and writes to no stream. */
export function run(args: string[]): Outcome {
  const report = { warnings: new Remarks(), notes: new Remarks() };
  const stderr = (last: string): string =>
    [
      ...report.notes.lines().map((line) => `note: ${line}`),
      ...report.warnings.lines().map((line) => `warning: ${line}`),
      `${last}\n`,
    ].join("\n");
  try {
    const request = parseArguments(args);
    if (!request) return { status: 0, stdout: HELP, stderr: "" };
    const { stdout, summary } = importTokens(request, report);
    return { status: 0, stdout, stderr: stderr(summary) };
  } catch (error) {
    return { status: 1, stdout: "", stderr: stderr(`error: ${(error as Error).message}`), error };
  }
}
