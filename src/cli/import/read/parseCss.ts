import { CssSyntaxError, parse, type Container, type Input, type Node, type Root } from "postcss";
import { refuse, refuseLimit } from "../../../files/problems";
import { MAX_DEPTH } from "../../../theme/tree/limits";

const files = new WeakMap<Input, string>();

/** The file that a node was written in, as messages name it. That holds for a copy of the node too. */
export function fileOf({ source }: Node): string {
  return (source && files.get(source.input)) ?? "";
}

function checkDepth({ nodes = [] }: Container, file: string, depth: number): void {
  if (depth > MAX_DEPTH) refuseLimit(`${file}: it is nested deeper than the limit of ${MAX_DEPTH} levels.`);
  for (const node of nodes) if ("nodes" in node) checkDepth(node, file, depth + 1);
}

export function parseCss(text: string, file: string): Root {
  try {
    // With no map, the parser opens no file that a comment names.
    const root = parse(text, { map: false });
    checkDepth(root, file, 0);
    files.set(root.source!.input, file);
    return root;
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    return refuse(`${file}:${error.line}:${error.column}: broken CSS: ${error.reason}.`);
  }
}
