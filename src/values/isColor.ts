import { readHexOrName } from "../css/color/plainColor";
import { splitCall, splitValue } from "./splitValue";

export const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?(lab|lch)|color|color-mix|light-dark)$/;

// In these outlines, `0` stands for any number.
const MODERN: [name: RegExp, outline: RegExp][] = [
  [/^(rgb|lab|oklab)/, /^0%? 0%? 0%?$/],
  [/^h/, /^0(deg)? 0%? 0%?$/],
  [/lch$/, /^0%? 0%? 0(deg)?$/],
  [/^color$/, /^(srgb(-linear)?|display-p3|rec2020|xyz)( 0%?){3}$/],
];
const LEGACY: typeof MODERN = [
  [/^rgb/, /^0(%?),0\1,0\1(,0%?)?$/],
  [/^hsl/, /^0(deg)?,0%,0%(,0%?)?$/],
];

const MIXED_IN = /^in (srgb(-linear)?|(ok)?lab|xyz|(hsl|hwb|(ok)?lch)( (shorter|longer) hue)?)$/;
const CHANNEL_WORD = /^(calc|min|max|clamp|round|alpha|deg|[a-chlrgswe])$/;

function hasChannels(name: string, inside: string): boolean {
  const outline = inside
    .replace(/(?<![\w.-])[-+]?\d*\.?\d+/g, "0")
    .replace(/(?<=0)(turn|rad)/, "deg")
    .replace(/\s*([,/])\s*/g, "$1")
    .replace(/\s+/g, " ")
    .trim();
  const fits = (forms: typeof MODERN, text: string): boolean =>
    forms.some(([names, form]) => names.test(name) && form.test(text));
  return fits(LEGACY, outline) || fits(MODERN, outline.replace(/\bnone\b/g, "0").replace(/\/0%?$/, ""));
}

/** A colour that is worked out from another, as `darken` writes it. Its sums are checked only for strange words. */
function isRelative([origin = "", ...channels]: string[]): boolean {
  const words = channels.join(" ").match(/[^-+*/\d\s.,%()]+/g) ?? [];
  return (
    isColor(origin) &&
    [3, 4].includes(channels.length) &&
    channels.every((each) => /\w/.test(each)) &&
    words.every((word) => CHANNEL_WORD.test(word))
  );
}

/** Whether a balanced value is a colour. It knows the forms that people write, and says no to the rarest. */
export function isColor(value: string): boolean {
  const text = value.toLowerCase();
  const [name = "", inside = ""] = splitCall(text);
  if (!COLOR_FUNCTION.test(name)) return !!readHexOrName(text) || /^(transparent|currentcolor)$/.test(text);
  const [first = "", ...rest] = splitValue(inside, /^,$/);
  if (name === "light-dark") return rest.length === 1 && [first, ...rest].every(isColor);
  if (name === "color-mix")
    return (
      MIXED_IN.test(first) &&
      rest.length === 2 &&
      rest.every((part) => isColor(part.replace(/\s+(100|\d?\d(\.\d+)?)%$/, "")))
    );
  return first.startsWith("from ") ? isRelative(splitValue(inside).slice(1)) : hasChannels(name, inside);
}
