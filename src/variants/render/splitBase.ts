import { BRACKETS, COMMENT, scanner } from "../../css/scanner";
import { flatten } from "../../styles/flatten";
import type { Piece, Props, StyleFunction } from "../../styles/pieces";
import { isThemeOnly } from "../../styles/themeOnly";
import { toInterpolation } from "../../styles/toInterpolation";
import type { Definition } from "../definition/compileDefinition";
import { EQUALLY_SPECIFIC_BLOCK } from "./rangedStyles";
import { renderMixin } from "./renderMixin";

const MARK = /* @__PURE__ */ scanner(COMMENT, BRACKETS, /[;{}]/);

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
    if (mark === "}" && (EQUALLY_SPECIFIC_BLOCK.test(statement) || /&[^{]*&/.test(statement))) break;
    length = index + 1;
  }
  return length;
}

/** A base for one theme, cut in two. */
interface Cut {
  theme: unknown;
  /** The base up to its first piece that is no text. */
  text: string;
  shared: string;
  /** The shared text, as styled-components takes it. */
  styles: string | Piece[];
  rest: Piece[];
}

/** A mixin as two interpolations: the start of its base, which every combination shares, and the rest. With no base or no variants, there is nothing to share. */
export function splitBase(definition: Definition): [shared: StyleFunction, rest: StyleFunction] | undefined {
  if (!definition.hasBase || !definition.variants.length) return undefined;
  let last: Cut | undefined;

  /** Every render asks, and nearly always for the same theme. So the last answer is kept. */
  function cut(props: Props): Cut {
    if (last && last.theme === props.theme) return last;
    // The empty text makes sure that the first piece is text.
    const [text, ...others] = flatten(definition.base(), props, isThemeOnly, [""]) as [string];
    const shared = text === last?.text ? last.shared : text.slice(0, sharedLength(text));
    const rest = [text.slice(shared.length), ...others];
    return (last = { theme: props.theme, text, shared, styles: toInterpolation([shared]), rest });
  }

  return [(props) => cut(props).styles, renderMixin(definition, (props) => cut(props).rest)];
}
