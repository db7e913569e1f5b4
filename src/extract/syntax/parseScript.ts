import { parse, type ParserPlugin } from "@babel/parser";
import type { Program } from "@babel/types";
import { sourceError } from "./sourceError";

export const SCRIPT = /\.[cm]?[jt]sx?$/;

export type Dialect = "typescript" | "jsx" | "flow";

/** The syntax beyond JavaScript that a file may have. In a `.ts` file, `<T>` is a cast and no element. */
export function dialectsOf(file: string, code: string): Dialect[] {
  if (/\.[cm]?ts$/.test(file)) return ["typescript"];
  if (/\.[cm]?tsx$/.test(file)) return ["typescript", "jsx"];
  return /^\s*(\/\/|\/\*)[^]{0,500}?@flow\b/.test(code) ? ["flow", "jsx"] : ["jsx"];
}

const PROPOSALS: ParserPlugin[] = [
  "decorators",
  "decoratorAutoAccessors",
  "deprecatedImportAssert",
  "exportDefaultFrom",
];

export function parseScript(file: string, code: string): Program {
  try {
    return parse(code, {
      sourceType: "module",
      plugins: [...dialectsOf(file, code), ...PROPOSALS],
      // What breaks a rule but has a clear meaning, such as a name that is declared twice, is the bundler's to judge.
      errorRecovery: true,
      attachComment: false,
    }).program;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    throw sourceError(message.replace(/ \(\d+:\d+\)$/, ""), {
      file,
      line: loc?.line ?? 1,
      column: loc?.column ?? 0,
    });
  }
}
