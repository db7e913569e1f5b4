import { isBareNumber } from "../../../css/lengths";
import { GENERIC_FONT } from "../../../values/fontList";
import { COLOR_FUNCTION, isColor } from "../../../values/isColor";
import { quantityOf } from "../../../values/quantities";
import { splitCall, splitValue } from "../../../values/splitValue";
import type { CheckedTheme } from "../../defined/checkTheme";
import { plainCss } from "../../model/resolveToken";
import type { ThemeToken } from "../../model/tokenModel";
import { GROUP_NAMES } from "../../tree/groupNames";
import { isInLengthGroup } from "../../tree/lengthPaths";

/** A compound is any other value, such as a shadow, a border or a keyword. */
export type KindName =
  "color" | "fonts" | "length" | "time" | "angle" | "easing" | "image" | "weight" | "number" | "compound";

/** What sort of value a token takes. */
export interface Kind {
  name: KindName;
  /** The theme's own values of the token, as CSS, with the default first. */
  samples: string[];
}

const SAYS_FONT = /font|famil|typeface/i;
const SAYS_OTHER_PART_OF_FONT =
  /weight|style|size|variant|variation|feature|stretch|smooth|case|transform|decoration|height|spacing|url/i;

export const EASING =
  /^(ease(-in)?(-out)?|linear|step-(start|end)|(cubic-bezier|steps|linear)\([-\w\s.,%]+\))$/;

/** The kind that a value shows. A lone keyword or variable shows none. */
function kindShownBy(sample: string): KindName | undefined {
  if (isColor(sample) || COLOR_FUNCTION.test(splitCall(sample)[0] ?? "")) return "color";
  if (EASING.test(sample)) return "easing";
  if (splitCall(sample)[0] === "url") return "image";
  const parts = splitValue(sample);
  const hasNumbers = parts.some(quantityOf);
  if (!hasNumbers && parts.some((part) => GENERIC_FONT.test(part))) return "fonts";
  return quantityOf(sample) ?? (hasNumbers || /(?<!var)\(/.test(sample) ? "compound" : undefined);
}

function kindOfPath(path: string): KindName {
  const keys = path.split(".");
  if (GROUP_NAMES.color.some((name) => name === keys[0])) return "color";
  if (isInLengthGroup(keys)) return "length";
  if (/weight/i.test(path)) return "weight";
  return SAYS_FONT.test(path) && !SAYS_OTHER_PART_OF_FONT.test(path) ? "fonts" : "compound";
}

export function kindOf({ model, defaults, twinNeeds }: CheckedTheme, token: ThemeToken): Kind {
  const samples = [plainCss(defaults(token))];
  for (const mode of model.modes.values()) {
    const assignment = mode.get(token);
    if (assignment && !assignment.segments) samples.push(String(assignment.value));
  }
  // Styles multiply a bare number to give it a unit, so it can be nothing else.
  if (isBareNumber(samples[0]) && !twinNeeds.mixed.has(token)) return { name: "number", samples };
  for (const sample of samples.filter((each) => !isBareNumber(each))) {
    const name = kindShownBy(sample.trim());
    if (name) return { name, samples };
  }
  return { name: kindOfPath(token.path), samples };
}
