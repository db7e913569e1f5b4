import { BRACKETS, COMMENT, scanner } from "../../../css/scanner";
import { NotStatic } from "./NotStatic";

// stylis moves declarations ahead of nested blocks, at every depth. To learn its order, a whole definition is compiled
// as one text, in which a made-up declaration says whose declarations follow.
export const OWNER = "sf-owner";

export const withoutOwners = (text: string): string => text.replace(new RegExp(`${OWNER}:\\d+;`, "g"), "");

export const ownersIn = (text: string): number[] =>
  (text.match(new RegExp(`(?<=${OWNER}:)\\d+`, "g")) ?? []).map(Number);

const BRACE = scanner(/\\./, BRACKETS, /[{}]/);

export interface MarkedText {
  text: string;
  /** How many more blocks it opens than it closes. */
  opens: number;
}

/** Some whole statements, with their owner named wherever a run of declarations starts. */
export function markText(text: string, owner: number, label: string): MarkedText {
  const marker = `${OWNER}:${owner};`;
  let opens = 0;
  const marked = text.replace(BRACE, (mark) => {
    if (mark !== "{" && mark !== "}") return mark;
    opens += mark === "{" ? 1 : -1;
    return mark + marker;
  });
  if (!/(^|;)\s*$/.test(marked))
    throw new NotStatic(`${label} is part of a declaration, and not a whole one`);
  return { text: marker + marked, opens };
}

// While some styles are read as text, each function among them is a hole with a number.

export const HOLE = /\0(\d+)\0/;

export const holeFor = (index: number): string => `\0${index}\0`;

const ANY_COMMENT = scanner(/\\./, BRACKETS, COMMENT);

export function withoutComments(text: string, label: string): string {
  return text.replace(ANY_COMMENT, (match) => {
    // The function would still run, and the comment would hide only its first line.
    if (match.startsWith("//") && HOLE.test(match))
      throw new NotStatic(`${label} has a function in a // comment`);
    return match[0] === "/" ? "" : match;
  });
}

const DELIMITER = scanner(/\\./, BRACKETS, /[;{}]/);

/** Where the declaration or the block that has a hole starts and ends. */
export function statementAround(text: string, hole: number): [start: number, end: number] {
  let start = 0;
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(DELIMITER)) {
    if (!";{}".includes(mark)) continue;
    if (index < hole) start = index + 1;
    else if (mark === "{") depth++;
    else if (!depth) return [start, index];
    else if (mark === "}" && !--depth) return [start, index + 1];
  }
  return [start, text.length];
}
