import { isLengthProperty } from "../css/lengthKeys";

/** A part of some CSS that a browser would ignore, and what to write in its place. */
export interface Mistake {
  text: string;
  advice: string;
}

const UNREAD = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|url\([^)]*\)|\/\*[^]*?\*\/|\/\/.*/g;
const STATEMENT = /([^;{}]*)([;{}]|$)/g;

const UNIT = "px|r?em|ch|[dsl]?v(?:w|h|min|max)|cq[wihb]|m?s|deg|turn|fr|%";
const UNIT_AFTER_FUNCTION = new RegExp(String.raw`\)(${UNIT})(?![\w(-])`);
const UNIT_AFTER_UNIT = new RegExp(String.raw`(?<![\w-])-?[\d.]+(?:${UNIT})(${UNIT})(?![\w-])`);
const UNIT_AFTER_BARE_VARIABLE = new RegExp(String.raw`var\([^,]+, -?[\d.]+\)(?:${UNIT})`);
const BARE_VARIABLE = /var\([^,()]+, (-?[\d.]+)\)/g;
const SIZE_FEATURE = /\(([^()]*(?<!--[\w-]*)\b(?:width|height|(?:inline|block)-size)\b[^()]*)([()])/g;
const NUMBER_PROPERTY =
  /^(z-index|order|font-weight|flex-(grow|shrink)|([\w-]+-)?opacity|[\w-]+-(count|clamp))$/;

function hasBareNumber(text: string): boolean {
  return text.split(/[\s/,:<>=]+/).some((word) => /^-?[\d.]+$/.test(word) && Number(word) !== 0);
}

/** A value without its functions, inside which a plain number may be right. */
function outsideFunctions(value: string): string {
  const rest = value.replace(/[\w-]*\([^()]*\)/g, "_");
  return rest === value ? rest : outsideFunctions(rest);
}

function adviceOnQuery(query: string): string | undefined {
  for (const [, feature, end] of query.matchAll(SIZE_FEATURE)) {
    if (end === "(" && feature!.endsWith("var"))
      return "A query can't read a variable. Keep the width in the theme's breakpoints, or take it from raw().";
    if (hasBareNumber(feature!)) return "A length in a query needs its unit: write px after the number.";
  }
  return undefined;
}

function adviceOnUnits(property: string, value: string): string | undefined {
  const [, unit] = UNIT_AFTER_FUNCTION.exec(value) ?? UNIT_AFTER_UNIT.exec(value) ?? [];
  if (unit) {
    return UNIT_AFTER_BARE_VARIABLE.test(value)
      ? `A unit can't follow a variable. Write calc(\${token} * 1${unit}). A style object adds px by itself.`
      : `The token has its unit already. Drop the ${unit} after it.`;
  }
  if (/(^|[\s(,])-(var|calc)\(/.test(value))
    return "A minus can't stand before a variable. Write calc(${token} * -1).";
  if (NUMBER_PROPERTY.test(property) && /^(var\([^,]+, )?-?[\d.]+px\)?$/.test(value))
    return `${property} takes a plain number. Write it in a style object, with its name in camel case.`;
  if (isLengthProperty(property) && hasBareNumber(outsideFunctions(value.replace(BARE_VARIABLE, "$1"))))
    return "A length needs its unit. Write calc(${token} * 1px). A style object adds px by itself.";
  return undefined;
}

function adviceOn(statement: string, end: string): string | undefined {
  if (statement.includes("[object Object]"))
    return "An object can't be used as text. Write the string as a css block.";
  if (end === "{" && /^@(media|container)/.test(statement)) return adviceOnQuery(statement);
  const [, property, value] = /^([\w-]+)\s*:\s*([^]+)$/.exec(statement) ?? [];
  if (!property || !value) return undefined;
  // Before a brace, only a colon that no name follows tells a declaration from a selector such as `a:hover`.
  const holdsStyles =
    end === "{" ? /^[\w-]+:[ &@.]/.test(statement) : /[a-z]\s*:/.test(outsideFunctions(value));
  if (end && holdsStyles && !property.startsWith("--"))
    return `Its value holds other styles. Add the missing semicolon, or write a selector as "& ${property}".`;
  return end === "{" ? undefined : adviceOnUnits(property, value);
}

/** The mistakes that come of putting a token or a helper where it doesn't fit. This is no general check of CSS. */
export function findMistakes(css: string): Mistake[] {
  const readable = css.replace(UNREAD, (part) => (part[0] === "/" ? " " : "…"));
  return [...readable.matchAll(STATEMENT)].flatMap(([, statement, end]) => {
    const text = statement!.trim().replace(/\s+/g, " ");
    const advice = adviceOn(text, end!);
    return advice ? [{ text, advice }] : [];
  });
}
