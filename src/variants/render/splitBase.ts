import { isThemeOnly } from "../../theme/styles/themeOnly";
import { flatten, type Piece, type Props, type StyleFunction } from "../../theme/styles/pieces";
import type { Definition } from "../definition/compileDefinition";
import { EQUALLY_SPECIFIC_BLOCK } from "./rangedStyles";
import { renderMixin } from "./renderMixin";
import { styleCache } from "./styleCache";

// Quoted strings, comments and brackets come first, to be skipped.
const MARK = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\*[^]*?\*\/|\([^()"']*\)|\/\/.*|[;{}]/g;

/**
 * How much of a base can be an earlier class of its own. In one class, a nested block comes after every
 * plain declaration. So sharing ends at the first block that only its place lets win, or that names the class twice.
 */
function sharedLength(base: string): number {
  let length = 0;
  let depth = 0;
  for (const { 0: mark, index } of base.matchAll(MARK)) {
    if (mark === "{") depth++;
    if (mark === "}") depth--;
    if (depth || (mark !== ";" && mark !== "}")) continue;
    const statement = base.slice(length, index);
    if (EQUALLY_SPECIFIC_BLOCK.test(statement) || /&[^{]*&/.test(statement)) break;
    length = index + 1;
  }
  return length;
}

/** A mixin as two interpolations: the start of its base, which every combination shares, and the rest. */
export function splitBase(definition: Definition): [shared: StyleFunction, rest: StyleFunction] {
  let last: { theme: unknown; pieces: Piece[] } | undefined;

  /** The shared text, then the rest. Each new combination asks again, so the last answer is kept. */
  function cut(props: Props): Piece[] {
    if (!last || last.theme !== props.theme) {
      // The empty text makes sure that the first piece is text.
      const [first, ...others] = flatten(definition.base(), props, isThemeOnly, [""]) as [string];
      const length = sharedLength(first);
      last = { theme: props.theme, pieces: [first.slice(0, length), first.slice(length), ...others] };
    }
    return last.pieces;
  }

  const shared = styleCache((_, props) => cut(props).slice(0, 1));
  return [(props) => shared([], props), renderMixin(definition, (props) => cut(props).slice(1))];
}
