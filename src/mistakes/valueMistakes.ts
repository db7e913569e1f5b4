import { isLengthProperty } from "../css/properties/lengthProperties";

const UNIT = "px|r?em|ch|[dsl]?v(?:w|h|min|max)|cq[wihb]|m?s|deg|turn|fr|%";
const UNIT_AFTER_TOKEN = new RegExp(String.raw`(?:\)|(?<![\w-])-?[\d.]+(?:${UNIT}))(${UNIT})(?![\w(-])`);
const UNIT_AFTER_BARE_VARIABLE = new RegExp(String.raw`var\([^,)]+(, -?[\d.]+)?\)(?:${UNIT})`);
const BARE_VARIABLE = /var\([^,()]+, (-?[\d.]+)\)/g;
const PIXELS = /^(?:var\([^,]+, |calc\(.* \* )?(-?[\d.]+)px\)?$/;

const NUMBER_PROPERTY =
  /^(z-index|order|font-weight|flex-(grow|shrink)|([\w-]+-)?opacity|[\w-]+-(count|clamp))$/;
const TIME_PROPERTY = /^(transition|animation)-(duration|delay)$/;
const LIST_PROPERTY = /^(background|mask)/;
const OTHER_LIBRARIES_PROPERTY = /^([pm][xytrbl]?|[wh]|bg|(padding|margin)-[xy])$/;

export function hasBareNumber(text: string): boolean {
  return text.split(/[\s/,:<>=]+/).some((word) => /^-?[\d.]+$/.test(word) && Number(word) !== 0);
}

/** A value without its functions, inside which a plain number may be right. */
export function outsideFunctions(value: string): string {
  const rest = value.replace(/[\w-]*\([^()]*\)/g, "_");
  return rest === value ? rest : outsideFunctions(rest);
}

function lacksLengthUnit(property: string, value: string): boolean {
  const translations = [...value.matchAll(/\b(?:translate\w*|blur)\(([^()]*)\)/g)];
  if (translations.some(([, lengths]) => hasBareNumber(lengths!))) return true;
  if (property === "font") return /(^| )[\d.]+\//.test(value);
  if (!isLengthProperty(property) && !/^(box|text)-shadow$/.test(property)) return false;
  return hasBareNumber(outsideFunctions(value)) || /calc\([\d.]+[a-z%]+ [+-] [\d.]+\)/.test(value);
}

function adviceOnUnits(property: string, written: string): string | undefined {
  const [, unit] = UNIT_AFTER_TOKEN.exec(written) ?? [];
  if (unit) {
    return UNIT_AFTER_BARE_VARIABLE.test(written)
      ? `A unit can't follow a variable. Write calc(\${token} * 1${unit}).`
      : `The token has its unit already. Drop the ${unit} after it.`;
  }
  const value = written.replace(BARE_VARIABLE, "$1");
  const [, pixels] = PIXELS.exec(value) ?? [];
  if (pixels && (NUMBER_PROPERTY.test(property) || (property === "line-height" && /^[12]\.\d/.test(pixels))))
    return `${property} takes a plain number here. Write it in a style object, with its name in camel case.`;
  const isTime = TIME_PROPERTY.test(property) || property === "transition";
  if (isTime && (pixels || hasBareNumber(outsideFunctions(value))))
    return 'A time needs its unit. Give the token one, as in "150ms", or write calc(${token} * 1ms) in a css block.';
  if (property === "rotate" && pixels) return 'An angle needs its unit. Give the token one, as in "45deg".';
  return lacksLengthUnit(property, value)
    ? "A length needs its unit. Write calc(${token} * 1px). A style object adds px to a token that stands alone."
    : undefined;
}

const ADVICE_BY_PATTERN: [RegExp, string][] = [
  [/\bNaN/, "A helper is no number, so JavaScript can't do maths with it. Write calc() in a css block."],
  [/(^|[\s(,])-(var|calc)\(/, "A minus can't stand before a variable. Write calc(${token} * -1)."],
  [
    /var\([^()]*\)[\da-f]{2}\b|rgba?\((var\([^,]+, )?(#|rgb|hsl|okl)/i,
    "To set a token's opacity, use transparentize.",
  ],
  [/^,|,,/, "A css block can't be used as text. Write the string around it as a css block too."],
];

/** What to write in place of a declaration that a browser would ignore. */
export function adviceOnValue(property: string, value: string): string | undefined {
  if (OTHER_LIBRARIES_PROPERTY.test(property))
    return "That is no CSS property. Write its full name, or use themeParse.";
  if (
    property === "content" &&
    !/^([\w-]*[(…]|(none|normal|inherit|initial|unset|revert|[\w-]+-quote)\b)/.test(value)
  )
    return `A text needs quotes of its own: content: '"${value}"'.`;
  const advice = ADVICE_BY_PATTERN.find(([pattern]) => pattern.test(value))?.[1];
  if (advice) return advice;
  if (isLengthProperty(property) && !LIST_PROPERTY.test(property) && outsideFunctions(value).includes(","))
    return "A list is joined with commas. Write fallbacks, or several lengths, in a css block.";
  return adviceOnUnits(property, value);
}
