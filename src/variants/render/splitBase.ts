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
  let last: { theme: unknown; text: string; shared: string; rest: Piece[] } | undefined;

  /** Every render asks, and nearly always for the same theme. So the last answer is kept. */
  function cut(props: Props): NonNullable<typeof last> {
    if (last && last.theme === props.theme) return last;
    // The empty text makes sure that the first piece is text.
    const [text, ...others] = flatten(definition.base(), props, isThemeOnly, [""]) as [string];
    const shared = text === last?.text ? last.shared : text.slice(0, sharedLength(text));
    return (last = { theme: props.theme, text, shared, rest: [text.slice(shared.length), ...others] });
  }

  const sharedByTheme = styleCache([], (_, props) => [cut(props).shared]);
  return [(props) => sharedByTheme([], props), renderMixin(definition, (props) => cut(props).rest)];
}
