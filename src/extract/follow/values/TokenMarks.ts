import { addsPixels } from "../../../bridge/cssText";
import { QUOTED } from "../../../css/scanner";
import { quote } from "../../../messages/quote";
import { statementAround } from "../../sheet/read/markedText";
import { NotStatic } from "../../sheet/read/NotStatic";
import { computesOn, MARK, type Token, type TokenText } from "./unknowns";

// Whether a variable can stand for a token depends on the text around it, which may come of other functions. So a token
// is first a mark, and becomes CSS once its whole statement is known.

const MARKED = new RegExp(`${MARK}(\\d+)${MARK}`, "g");
const markFor = (index: number): string => MARK + index + MARK;

const TEXTUAL = new RegExp(`${QUOTED.source}|\\burl\\([^)]*\\)`, "gi");

const IN_DESCRIPTOR = /@(font-face|counter-style|property|page|font-palette-values)\b[^{}]*\{[^{}]*$/i;

/** Why a variable can't stand between two texts of one statement, if it can't. */
function problemAt(token: Token, before: string, after: string): string | undefined {
  const [, property] = /^\s*([a-z-]+)\s+$/.exec(before) ?? [];
  if (property && !after.includes("{")) return `has no colon between ${property} and theme.${token.path}`;
  const isValue = /^\s*[\w-]+\s*:/.test(before) && !after.replace(TEXTUAL, "").includes("{");
  if (!isValue)
    return `has theme.${token.path} outside the value of a declaration, where no variable works. If it is a selector or a query, list it in literal`;
  const isInText = /["']|\burl\(/i.test(before.replace(TEXTUAL, ""));
  const standsApart = /[\s(,:/*]$/.test(before) && /^([\s),/*!]|$)/.test(after);
  return standsApart && !isInText ? undefined : computesOn(token);
}

/** The tokens that one definition's functions have given. */
export class TokenMarks {
  private readonly marked: { token: Token; text: string }[] = [];

  private mark(token: Token, text: string): string {
    const index = this.marked.findIndex((each) => each.token === token && each.text === text);
    return markFor(index < 0 ? this.marked.push({ token, text }) - 1 : index);
  }

  private markToken(token: Token): string {
    const { path, variable, twin, values, hasVariable } = token;
    if (variable) return this.mark(token, variable);
    if (values.length === 1) return this.mark(token, twin ?? String(values[0]));
    throw new NotStatic(
      hasVariable
        ? `reads theme.${path}, whose variable would differ from its plain value in some mode. It has ${values.map(quote).join(", ")}. Give it a whole CSS value in each, with its unit`
        : `reads theme.${path}, which differs by mode and has no variable. Test it, and choose among fixed values`,
    );
  }

  /** Some text with its tokens as marks. `key` is the property of a style object that it is the value of. */
  textOf({ parts, token }: TokenText, key?: string): string | number {
    // In a style object, a number gets the unit that its property needs.
    if (token && key !== undefined && token.values.some((value) => typeof value === "number")) {
      const variable = addsPixels(key) ? token.variableInPixels : token.variable;
      if (variable) return this.mark(token, variable);
      const plain = token.twin && (token.variable ?? token.twin);
      if (plain) return this.mark(token, addsPixels(key) ? `calc(${plain} * 1px)` : plain);
      if (token.values.length === 1) return token.values[0] as number;
      return this.markToken({ ...token, variable: undefined });
    }
    return parts.map((part) => (typeof part === "string" ? part : this.markToken(part))).join("");
  }

  /** Whole statements, with CSS in the place of each mark. */
  fill(text: string): string {
    return text.replace(MARKED, (mark, index: string, at: number) => {
      const { token, text: css } = this.marked[Number(index)]!;
      const [start, end] = statementAround(text, at);
      const problem = problemAt(token, text.slice(start, at), text.slice(at + mark.length, end));
      if (problem) throw new NotStatic(problem);
      if (IN_DESCRIPTOR.test(text.slice(0, start)))
        throw new NotStatic(
          `has theme.${token.path} in an at-rule where no variable works. List it in literal`,
        );
      return css;
    });
  }
}
