import { CssSyntaxError, parse, type Root } from "postcss";
import { refuse } from "../../../files/problems";

export function parseCss(text: string, file: string): Root {
  try {
    // With no map, the parser opens no file that a comment names.
    return parse(text, { map: false });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    return refuse(`${file}:${error.line}:${error.column}: broken CSS: ${error.reason}.`);
  }
}
