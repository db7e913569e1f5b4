import { relative } from "node:path";
import { withSlashes } from "../modules/packages";
import type { Outcome } from "../plan/planModule";
import { HOLDS_FUNCTION } from "../sheet/read/NotStatic";
import { sourceError, type SourceError } from "../syntax/sourceError";

const sentence = (text: string): string => (/[.?]$/.test(text) ? text : `${text}.`);

const labelOf = ({ file, line, name }: Pick<Outcome, "file" | "line" | "name">): string =>
  `${withSlashes(relative(process.cwd(), file))}:${line} ${name}`;

/** A line for each definition that stays at run time, with its place and its reason. */
export function fallbackLines(outcomes: Outcome[]): string[] {
  return outcomes
    .filter(({ reason }) => reason)
    .sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line)
    .map((outcome) => `${labelOf(outcome)}: ${sentence(outcome.reason!)}`);
}

const MOST_NAMED = 5;

/** The definitions that keep the most others at run time. */
function portFirstLines(outcomes: Outcome[]): string[] {
  const counts = new Map<string, number>();
  for (const label of outcomes.flatMap(({ waitsFor = [] }) => waitsFor.map(labelOf)))
    counts.set(label, (counts.get(label) ?? 0) + 1);
  return [...counts]
    .sort(([a, first], [b, second]) => second - first || a.localeCompare(b, "en"))
    .slice(0, MOST_NAMED)
    .map(([label, count]) => `${label}, which holds back ${count}`);
}

export interface Report {
  text: string;
  /** Whether it has more to say than that all went well. */
  isWarning: boolean;
}

/** What a build prints at its end. */
export function reportOf(outcomes: Outcome[]): Report {
  const lines = fallbackLines(outcomes);
  const count = `[styled-foundry] ${outcomes.length - lines.length} of ${outcomes.length} definitions extracted`;
  if (!lines.length) return { text: count, isWarning: false };
  const lists = [
    [`${count}. These stay at run time:`, ...lines],
    ["Port these first, since others wait for them:", ...portFirstLines(outcomes)],
  ];
  const text = lists.flatMap((list) => (list.length > 1 ? list.join("\n  ") : [])).join("\n");
  return { text, isWarning: true };
}

/** What a development server prints. It never sees a whole app, so it speaks of each module as that is compiled. */
export function moduleReporter(print: (text: string) => void): (file: string, outcomes: Outcome[]) => void {
  const printed = new Map<string, string>();
  return (file, outcomes) => {
    // An edit that only moves the lines is no news.
    const news = outcomes.flatMap(({ name, reason }) => (reason ? name + reason : [])).join();
    if (news && news !== printed.get(file))
      print(
        fallbackLines(outcomes)
          .map((line) => `[styled-foundry] Left at run time: ${line}`)
          .join("\n"),
      );
    printed.set(file, news);
  };
}

const ON_FUNCTIONS =
  "Read the theme with a token helper. Choose styles with a variant or modifier, and pass an open value with propVariables.";

/** The error of a module under `strict`. It is at the first definition that can't be extracted, and lists the others. */
export function strictError(outcomes: Outcome[]): SourceError {
  const [first, ...others] = outcomes.filter(({ reason }) => reason);
  const { name, reason, file, line, column, verdict = "can't be extracted" } = first!;
  const advice = reason!.endsWith(HOLDS_FUNCTION) ? ` ${ON_FUNCTIONS}` : "";
  const more = fallbackLines(others).map((each) => `\n  ${each}`);
  return sourceError(`[styled-foundry] ${name} ${verdict}: ${sentence(reason!)}${advice}${more.join("")}`, {
    file,
    line,
    column,
  });
}

export function unmatchedWarning(pattern: string | RegExp): string {
  const advice =
    typeof pattern === "string" && !pattern.includes("*") ? " To name a folder, end it with /**." : "";
  return `[styled-foundry] The include pattern ${typeof pattern === "string" ? JSON.stringify(pattern) : pattern} matches no file. A glob starts from ${withSlashes(process.cwd())}.${advice}`;
}
