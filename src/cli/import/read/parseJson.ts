import JSON5 from "json5";
import { MAX_DEPTH, MAX_TOKENS } from "../../../theme/tree/limits";
import { refuse, refuseLimit, type Report } from "../../../files/problems";

// Sets, composite values and extensions add levels that are no groups.
export const MAX_JSON_DEPTH = MAX_DEPTH + 16;

// This matches a string with the colon after it, a comment, or a bracket.
const STRUCTURE =
  /("[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*')(\s*:)?|\/\/.*|\/\*[^]*?(?:\*\/|$)|[{}[\]]|["'].*/g;

export interface ParsedJson {
  json: unknown;
  /** The keys of each `contexts` object in their written order. A parsed object has whole numbers first, from the lowest. */
  contextLists?: string[][];
}

/** Finds what a parser hides: nesting that would overflow the stack later, keys that it drops as repeats, and their order. */
function checkStructure(text: string, file: string, report: Report): string[][] {
  const open: (Set<string> | undefined)[] = [];
  const contexts: Set<string>[] = [];
  let lastKey: string | undefined;
  let tokens = 0;
  for (const [mark, key, colon] of text.matchAll(STRUCTURE)) {
    if (colon && open.length) {
      const keys = (open[open.length - 1] ??= new Set());
      if (keys.has(key!))
        report.warnings.add("a key is repeated, and only its last value counts", {
          file,
          path: key!.slice(1, -1),
        });
      keys.add((lastKey = key!));
      // Counted here too, so that a vast file is refused before it is parsed.
      if (key === '"$value"' && ++tokens > MAX_TOKENS)
        refuseLimit(`${file}: there are more tokens than the limit of ${MAX_TOKENS}.`);
    } else if (mark === "{" || mark === "[") {
      const keys = lastKey === '"contexts"' ? new Set<string>() : undefined;
      if (keys) contexts.push(keys);
      if (open.push(keys) > MAX_JSON_DEPTH)
        refuseLimit(`${file}: it is nested deeper than the limit of ${MAX_DEPTH} levels.`);
    } else if (mark === "}" || mark === "]") {
      open.pop();
    }
  }
  return contexts.map((keys) => Array.from(keys, (key) => key.slice(1, -1)));
}

/** JSON, also with comments and trailing commas. */
export function parseJson(text: string, file: string, report: Report): ParsedJson {
  const contextLists = checkStructure(text, file, report);
  try {
    // Many times as fast, and most files are plain JSON.
    return { json: JSON.parse(text), contextLists };
  } catch {
    try {
      return { json: JSON5.parse(text), contextLists };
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
