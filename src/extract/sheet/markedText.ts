import { BRACKETS, COMMENT, scanner } from "../../css/scanner";
import { NotStatic } from "./NotStatic";

// stylis moves declarations ahead of nested blocks, at every depth. To learn its order, a whole mixin is compiled
// as one text, in which a made-up declaration says whose declarations follow.
export const OWNER = "sf-owner";

const MARK = scanner(/\\./, BRACKETS, COMMENT, /[{}]/);

export interface MarkedText {
  text: string;
  /** How many more blocks it opens than it closes. */
  opens: number;
}

/** Some text of an entry without its comments, and with its owner named wherever a run of declarations starts. */
export function markText(text: string, owner: number, label: string): MarkedText {
  const marker = `${OWNER}:${owner};`;
  let opens = 0;
  const marked = text.replace(MARK, (mark) => {
    if (mark !== "{" && mark !== "}") return mark[0] === "/" ? "" : mark;
    opens += mark === "{" ? 1 : -1;
    return mark + marker;
  });
  if (!/(^|;)\s*$/.test(marked))
    throw new NotStatic(`${label} is part of a declaration, and not a whole one`);
  return { text: marker + marked, opens };
}
