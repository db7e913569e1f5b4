import { BRACKETS, QUOTED, scanner } from "../../../css/scanner";
import { remembered } from "../../../data/remembered";
import { isQuery } from "./plainQueries";
import { withoutBrackets } from "./ties";

// A browser skips CSS that it can't parse, and real templates have some. A bundler's minifier stops the build at it.
// So styles are extracted only where they keep to a plain grammar.

const NAME = String.raw`(?:--|-?(?:[a-z_\x80-\uffff]|\\.))(?:[\w\x80-\uffff-]|\\.)*`;
const pattern = (source: string, flags = ""): RegExp => new RegExp(source, `i${flags}`);

const STRING_OR_URL = pattern(String.raw`${QUOTED.source}|\burl\(\s*(?:[^\s"'()\\]|\\.)*\s*\)|\\.`, "g");
const INNERMOST = /\([^()[\]]*\)|\[[^()[\]]*\]/g;

/** Whether some text closes each quote and bracket that it opens. One that doesn't takes the rules after it along. */
export function isClosed(text: string): boolean {
  let bare = text.replace(STRING_OR_URL, "§");
  if (/["']/.test(bare)) return false;
  for (let outer; (outer = bare.replace(INNERMOST, "%")) !== bare;) bare = outer;
  return !/[()[\]]/.test(bare);
}

function isValue(value: string, property: string): boolean {
  const bare = value.replace(/\s*!\s*important$/i, "").replace(STRING_OR_URL, "§");
  if (/\bvar\((?!\s*--[\w\x80-\uffff-]+\s*[,)])|\benv\((?!\s*[a-z-]+\s*[,)])/i.test(bare)) return false;
  if (/\burl\((?!\s*§\s*\))|!/i.test(bare) || (/[{}]|\*\//.test(bare) && !property.startsWith("--")))
    return false;
  return isClosed(bare);
}

const ATTRIBUTE = pattern(
  String.raw`\[\s*${NAME}\s*(?:[~|^$*]?=\s*(?:${QUOTED.source}|${NAME})\s*[is]?\s*)?\]`,
  "g",
);
const PSEUDO_CALL = /(::?[\w-]+)\(([^()]*)\)/g;
const STATE = String.raw`:(?!(?:before|after|first-line|first-letter)\b)${NAME}`;
const USER_STATE = ":(?:hover|active|focus(?:-visible|-within)?)";
const SCROLLBAR_STATE =
  ":(?:hover|active|enabled|disabled|horizontal|vertical|(?:de|in)crement|start|end|(?:double|single|no)-button|corner-present|window-inactive)";
const PSEUDO_ELEMENT = String.raw`(?:::-webkit-scrollbar[\w-]*(?:${SCROLLBAR_STATE})*|(?:::${NAME}|:(?:before|after|first-line|first-letter))(?:${USER_STATE})*)`;
const COMPOUND = String.raw`(?:\*|${NAME})?(?:[.#]${NAME}|${STATE})*`;
const SELECTOR = pattern(
  String.raw`^(?![\s>+~]|$)${COMPOUND}(?:(?:\s*[>+~]\s*|\s+)(?![\s>+~]|$)${COMPOUND})*${PSEUDO_ELEMENT}?$`,
);
const COUNT = /^(odd|even|[+-]?\d+|[+-]?\d*n(\s*[+-]\s*\d+)?)$/i;

function areArguments(pseudo: string, text: string): boolean {
  const isList = (list: string): boolean =>
    list.split(",").every((each) => SELECTOR.test(each.trim()) && !each.includes("::"));
  if (/^:(is|where|not)$/.test(pseudo)) return isList(text);
  if (pseudo === ":dir") return /^\s*(ltr|rtl)\s*$/.test(text);
  if (pseudo === ":has") return isList(text.replace(/(^|,)\s*[>+~]/g, "$1"));
  if (!pseudo.startsWith(":nth-")) return pattern(`^[.]?${NAME}$`).test(text.trim());
  const [count, list] = text.split(/\sof\s/);
  return COUNT.test(count!.trim()) && (list === undefined || isList(list));
}

function isSelector(selector: string): boolean {
  const unescaped = selector.replace(/\\(?:[\da-f]{1,6}\s?|.)/gi, "a");
  if (/[\])][\w(-]/.test(unescaped.replace(new RegExp(QUOTED, "g"), "a"))) return false;
  let bare = unescaped.replace(ATTRIBUTE, ".a");
  const check = (call: string, pseudo: string, text: string): string =>
    areArguments(pseudo, text) ? pseudo : "%";
  for (let outer; (outer = bare.replace(PSEUDO_CALL, check)) !== bare;) bare = outer;
  return SELECTOR.test(bare);
}

function isPrelude(name: string, prelude: string): boolean {
  if (name === "media" || name === "container") return isQuery(name, prelude);
  if (name === "supports") return isValue(prelude, "") && isQuery(name, prelude);
  if (/^(-webkit-|-moz-|-o-)?keyframes$|^(property|counter-style|position-try)$/.test(name))
    return pattern(`^(?!(none|initial|inherit|unset|default)$)${NAME}$`).test(prelude);
  return /^(font-face|starting-style)$/.test(name) ? !prelude : name === "layer" && /^[\w.-]*$/.test(prelude);
}

const KEYFRAME = /^(from|to|([a-z-]+ )?[\d.]+%)$/i;

const HOLDS_BLOCKS = /^@(media|container|supports|layer|starting-style|[\w-]*keyframes)/;
const DECLARATION = pattern(String.raw`^(${NAME})\s*:([^]*)$`);
const DELIMITER = scanner(/\\./, BRACKETS, /[;{}]/);

/** The selectors of a list. A comma in brackets parts none. */
function selectorsOf(list: string): string[] {
  const commas = [...withoutBrackets(list).matchAll(/,/g)].map(({ index }) => index);
  return [-1, ...commas].map((comma, at) => list.slice(comma + 1, commas[at]).trim());
}

/** `around` is what stands before the brace of the block that holds it, if one does. */
function isBlockStart(start: string, around: string): boolean {
  const [, name, prelude] = /^@([\w-]*)(.*)$/s.exec(start) ?? [];
  if (around && !HOLDS_BLOCKS.test(around)) return false;
  if (around.includes("keyframes")) return selectorsOf(start).every((each) => KEYFRAME.test(each));
  return name === undefined
    ? selectorsOf(start).every(isSelector)
    : isPrelude(name.toLowerCase(), prelude!.trim());
}

function isDeclaration(text: string, around: string): boolean {
  const [, property, value] = DECLARATION.exec(text) ?? [];
  const takesDeclarations = !!around && !HOLDS_BLOCKS.test(around);
  return takesDeclarations && (!text || (!!property && isValue(value!, property)));
}

// A library says the same few things many times over.
const CHECKS = { block: remembered(isBlockStart), declaration: remembered(isDeclaration) };

/** The first selector, query or declaration of some CSS with no nested selectors that a minifier may refuse. */
export function malformedIn(css: string): string | undefined {
  const blocks: string[] = [];
  let start = 0;
  for (const { 0: mark, index } of css.matchAll(DELIMITER)) {
    if (!";{}".includes(mark)) continue;
    const text = css.slice(start, index).trim();
    start = index + 1;
    const isEnd = mark === "}" && !text;
    const isValid = mark === "{" ? CHECKS.block : CHECKS.declaration;
    if (!isEnd && !isValid(text, blocks.at(-1) ?? "")) return text || mark;
    if (mark === "{") blocks.push(text);
    if (mark === "}" && blocks.pop() === undefined) return mark;
  }
  return css.slice(start).trim() || blocks.at(-1);
}
