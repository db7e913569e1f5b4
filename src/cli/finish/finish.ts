import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { checkOutFiles, currentText, isFile, writeOutFiles, type OutFiles } from "../../files/outFiles";
import { ownExtensionOf } from "../../files/ownExtension";
import { count, refuse, type Report } from "../../files/problems";

/** The options that every command has. */
export interface OutRequest {
  out: string | undefined;
  check: boolean;
  strict: boolean;
}

/** What to print, and the last lines of the report. */
export interface Result {
  stdout: string;
  summary: string;
  /** Set where a check has failed, and has more to print than an error could. */
  hasFailed?: boolean;
}

/** One file's text, or the texts of a folder's files by their names. */
export type Output = string | Map<string, string>;

interface Work {
  summary: string;
  output: () => Output;
  /** Whether some text is what this command writes, so that it may be replaced. */
  isGenerated: (text: string) => boolean;
}

export const OUT_OPTIONS = {
  out: { type: "string" },
  check: { type: "boolean", default: false },
  strict: { type: "boolean", default: false },
  help: { type: "boolean", short: "h" },
} as const;

/** `example` is a name that `--out` might have. */
export function checkOutRequest({ out, check }: Partial<OutRequest>, example: string): void {
  if (out === "" || (check && !out))
    refuse(`${check ? "--check needs --out: give it" : "Give --out"} a file's name, such as ${example}.`);
}

/** A folder's files, with those of an earlier run that are no longer among them. A command writes at most one folder deep. */
function filesIn(folder: string, texts: Map<string, string>, isGenerated: Work["isGenerated"]): OutFiles {
  if (existsSync(folder) && !statSync(folder).isDirectory())
    refuse(`${folder} is a file, and this format is a folder of files.`);
  const list = (path: string): string[] =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory()
      ? readdirSync(path).map((name) => join(path, name))
      : [];
  function isEarlier(path: string): boolean {
    const text = path.endsWith(".tokens.json") && isFile(path) && currentText(path)!;
    const name = text && isGenerated(text) && ownExtensionOf(JSON.parse(text))?.file;
    return typeof name === "string" && join(folder, name) === path;
  }
  const earlier = [...list(folder), ...list(folder).flatMap(list)].filter(isEarlier);
  return new Map([
    ...earlier.map((path) => [path, undefined] as const),
    ...[...texts].map(([name, text]) => [join(folder, name), text] as const),
  ]);
}

/** Ends a command: it applies `--strict`, and then prints, writes or checks the output. */
export function finish(
  { out, check, strict }: OutRequest,
  report: Report,
  { summary, output, isGenerated }: Work,
): Result {
  const made = output();
  const warningCount = report.allWarnings().length;
  const warnings = count(warningCount, "warning");
  if (strict && warningCount)
    refuse(`--strict allows no warnings, and there ${warningCount === 1 ? "is" : "are"} ${warnings}.`);
  if (!out) {
    if (typeof made !== "string")
      refuse("this format is a folder of files. Name that with --out, as in --out tokens/.");
    return { stdout: made, summary: `${summary}, ${warnings}.` };
  }
  const files = typeof made === "string" ? new Map([[out, made]]) : filesIn(out, made, isGenerated);
  if (check) checkOutFiles(files);
  else writeOutFiles(files, isGenerated);
  for (const [path, text] of files)
    if (text === undefined) report.notes.add("the file of a mode that is gone is removed", { path });
  return { stdout: "", summary: `${summary}, ${warnings}.\n${out} is ${check ? "up to date" : "written"}.` };
}
