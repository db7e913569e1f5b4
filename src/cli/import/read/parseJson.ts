import JSON5 from "json5";
import { MAX_DEPTH, MAX_TOKENS } from "../../../theme/tree/limits";
import { refuse, refuseLimit, type Report } from "../../../files/problems";

// Sets, composite values and extensions add levels that are no groups.
export const MAX_JSON_DEPTH = MAX_DEPTH + 16;

// This matches a string with the colon after it, a comment, or a bracket.
const STRUCTURE =
  /("[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*')(\s*:)?|\/\/.*|\/\*[^]*?(?:\*\/|$)|[{}[\]]|["'].*/g;

/** Finds what a parser hides: nesting that would overflow the stack later, and keys that it drops as repeats. */
function checkStructure(text: string, file: string, report: Report): void {
  const open: (Set<string> | undefined)[] = [];
  let tokens = 0;
  for (const [mark, key, colon] of text.matchAll(STRUCTURE)) {
    if (colon && open.length) {
      const keys = (open[open.length - 1] ??= new Set());
      if (keys.has(key!))
        report.warnings.add("a key is repeated, and only its last value counts", {
          file,
          path: key!.slice(1, -1),
        });
      keys.add(key!);
      // Counted here too, so that a vast file is refused before it is parsed.
      if (key === '"$value"' && ++tokens > MAX_TOKENS)
        refuseLimit(`${file}: there are more tokens than the limit of ${MAX_TOKENS}.`);
    } else if (mark === "{" || mark === "[") {
      if (open.push(undefined) > MAX_JSON_DEPTH)
        refuseLimit(`${file}: it is nested deeper than the limit of ${MAX_DEPTH} levels.`);
    } else if (mark === "}" || mark === "]") {
      open.pop();
    }
  }
}

/** JSON, also with comments and trailing commas. */
export function parseJson(text: string, file: string, report: Report): unknown {
  checkStructure(text, file, report);
  try {
    // Many times as fast, and most files are plain JSON.
    return JSON.parse(text);
  } catch {
    try {
      return JSON5.parse(text);
    } catch (error) {
      const { lineNumber, columnNumber, message } = error as Error & {
        lineNumber: number;
        columnNumber: number;
      };
      return refuse(
        `${file}:${lineNumber}:${columnNumber}: broken JSON: ${message.replace(/^JSON5: | at \d+:\d+$/g, "")}.`,
      );
    }
  }
}
