import { compile, type Element } from "stylis";
import { QUOTED } from "../../../css/scanner";

// A browser skips CSS that it can't parse, and real templates have some. A bundler's minifier stops the build at it.
// So styles are extracted only where they keep to a plain grammar.

const NAME = String.raw`(?:--|-?(?:[a-z_\x80-\uffff]|\\.))(?:[\w\x80-\uffff-]|\\.)*`;
const pattern = (source: string, flags = ""): RegExp => new RegExp(source, `i${flags}`);

const STRING_OR_URL = pattern(String.raw`${QUOTED.source}|\burl\(\s*(?:[^\s"'()\\]|\\.)*\s*\)|\\.`, "g");
const INNERMOST = /\([^()[\]]*\)|\[[^()[\]]*\]/g;

function isValue(value: string, property: string): boolean {
  let bare = value.replace(/\s*!\s*important$/i, "").replace(STRING_OR_URL, "%");
  if (/\burl\((?!\s*%)|["'!]/i.test(bare) || (/[{}]|\*\//.test(bare) && !property.startsWith("--")))
    return false;
  for (let outer; (outer = bare.replace(INNERMOST, "%")) !== bare;) bare = outer;
  return !/[()[\]]/.test(bare);
}

const ATTRIBUTE = pattern(
  String.raw`\[\s*${NAME}\s*(?:[~|^$*]?=\s*(?:${QUOTED.source}|${NAME})\s*[is]?\s*)?\]`,
  "g",
);
const PSEUDO_CALL = /(::?[\w-]+)\(([^()]*)\)/g;
const STATE = String.raw`:(?!(?:before|after|first-line|first-letter)\b)${NAME}`;
const USER_STATE = ":(?:hover|active|focus(?:-visible|-within)?)";
const PSEUDO_ELEMENT = String.raw`(?:::-webkit-scrollbar[\w-]*(?::${NAME})*|(?:::${NAME}|:(?:before|after|first-line|first-letter))(?:${USER_STATE})*)`;
const COMPOUND = String.raw`(?:\*|${NAME})?(?:[.#]${NAME}|${STATE})*`;
const SELECTOR = pattern(
  String.raw`^(?![\s>+~]|$)${COMPOUND}(?:(?:\s*[>+~]\s*|\s+)(?![\s>+~]|$)${COMPOUND})*${PSEUDO_ELEMENT}?$`,
);
const COUNT = /^(odd|even|[+-]?\d+|[+-]?\d*n(\s*[+-]\s*\d+)?)$/i;

function areArguments(pseudo: string, text: string): boolean {
  const isList = (list: string): boolean =>
    list.split(",").every((each) => SELECTOR.test(each.trim()) && !each.includes("::"));
  if (/^:(is|where|not)$/.test(pseudo)) return isList(text);
  if (pseudo === ":has") return isList(text.replace(/(^|,)\s*[>+~]/g, "$1"));
  if (!pseudo.startsWith(":nth-")) return pattern(`^[.]?${NAME}$`).test(text.trim());
  const [count, list] = text.split(/\sof\s/);
  return COUNT.test(count!.trim()) && (list === undefined || isList(list));
}

function isSelector(selector: string): boolean {
  let bare = selector.replace(ATTRIBUTE, ".a");
  const check = (call: string, pseudo: string, text: string): string =>
    areArguments(pseudo, text) ? pseudo : "%";
  for (let outer; (outer = bare.replace(PSEUDO_CALL, check)) !== bare;) bare = outer;
  return SELECTOR.test(bare);
}

const SIZE = /^(min-|max-)?(device-)?(width|height|(inline|block)-size)$/i;
const LENGTH =
  /^(0|[+-]?[\d.]+(e\d+)?(r?em|px|[cm]m|in|p[tc]|r?ch|r?ex|r?lh|[dsl]?v(w|h|i|b|min|max)|cq\w+)|calc%)$/i;

function isFeature(text: string): boolean {
  const [name, value, more] = text.split(":").map((part) => part.trim());
  if (value === undefined) return /^[\w\s.%/<>=-]+$/.test(text) && !/var%/.test(text);
  return more === undefined && (SIZE.test(name!) ? LENGTH.test(value) : /^[\w.\s/-]+$/.test(value));
}

/** A media query, with `%` for each feature. */
const MEDIA_QUERY =
  /^(((not|only) )?(?!(and|or|not|only)\b)[a-z]+( and (%( and %)*|not %))?|not %|%(( and %)*|( or %)*))$/i;

function isQuery(query: string, grammar: RegExp): boolean {
  let bare = query.replace(/\b(style|scroll-state)\([^()]*\)/g, "(a)");
  const check = (call: string, name: string, text: string): string =>
    name ? `${name}%` : isFeature(text) ? "%" : "?";
  for (let outer; (outer = bare.replace(/(\w*)\(([^()]*)\)/g, check)) !== bare;) bare = outer;
  return grammar.test(
    bare
      .replace(/%(?=\w)/g, "% ")
      .replace(/\s+/g, " ")
      .trim(),
  );
}

const CONTAINER_QUERY = pattern(`^(${NAME} )?(not %|%(( and %)*|( or %)*))$`);

function isPrelude(name: string, prelude: string): boolean {
  if (name === "media") return prelude.split(/,(?![^()]*\))/).every((query) => isQuery(query, MEDIA_QUERY));
  if (name === "container") return isQuery(prelude, CONTAINER_QUERY);
  if (name === "supports") return /^(not\b|\(|[\w-]+\().*\)$/.test(prelude) && isValue(prelude, "");
  if (/^(-webkit-|-moz-|-o-)?keyframes$|^(property|counter-style|position-try)$/.test(name))
    return pattern(`^(?!(none|initial|inherit|unset|default)$)${NAME}$`).test(prelude);
  return /^(font-face|starting-style)$/.test(name) ? !prelude : name === "layer" && /^[\w.-]*$/.test(prelude);
}

const KEYFRAME = /^(from|to|([a-z-]+ )?[\d.]+%)$/i;

function malformedElement({ type, props, value, children, parent }: Element): string | undefined {
  if (type === "comm") return undefined;
  if (type === "decl")
    return pattern(`^${NAME}$`).test(props as string) && isValue(children as string, props as string)
      ? undefined
      : value;
  const isInKeyframes = !!parent?.type.endsWith("keyframes");
  const wrong =
    type === "rule"
      ? (props as string[]).find((each) => (isInKeyframes ? !KEYFRAME.test(each) : !isSelector(each)))
      : !isPrelude(type.slice(1).toLowerCase(), value.slice(type.length).trim()) && value;
  return wrong || (children as Element[]).map(malformedElement).find(Boolean);
}

/** The first selector, query or declaration of some flat CSS that a minifier may refuse. */
export function malformedIn(css: string): string | undefined {
  return compile(css).map(malformedElement).find(Boolean);
}
