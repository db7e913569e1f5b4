import { NUMBER } from "../../../values/quantities";
import { reach } from "../../../data/listMaps";
import type { CheckedTheme } from "../../defined/checkTheme";
import { isSafe, splitAliases, type AliasText } from "../../model/aliasSyntax";
import { plainCss, resolveToken } from "../../model/resolveToken";
import {
  aliasesOf,
  allAssignments,
  CSS_WIDE_KEYWORD,
  type IndexNode,
  type ThemeToken,
} from "../../model/tokenModel";
import { wholeAlias } from "../../model/unitTwins";
import { fitValue, misfitReason } from "./fitValue";
import { kindOf, type Kind } from "./tokenKinds";

// Styles are written for the theme's own values before any override exists. So a value must keep its token's kind, and
// must have a unit just where the theme's has.

// An image's address may be long. These limits also bound the time of a check, and the size that aliases can reach.
const MAX_LENGTH = { image: 2000, other: 500 };
const MAX_BRACKETS = 40;

const NEVER_NEGATIVE = /radi(us|i)|font\W?size|line\W?height|weight|opacit/i;
const TAKES_BARE_NUMBER = /line\W?height|leading|weight|opacit|z\W?ind/i;

export type Verdict = { value: string | number; reason?: undefined } | { reason: string };

const givenUnitsByTheme = /* @__PURE__ */ new WeakMap<CheckedTheme, Set<ThemeToken>>();

/** The tokens that an alias writes a unit after, as in `{gap}px`, and those that they stand for. */
function tokensGivenUnits(house: CheckedTheme): Set<ThemeToken> {
  if (!givenUnitsByTheme.has(house)) {
    const aliases = allAssignments(house.model).flatMap((each) => [...each.values()].flatMap(aliasesOf));
    const targets = aliases.flatMap(({ unit, target }) => (unit ? target : []));
    givenUnitsByTheme.set(house, reach(targets, house.resolver.targets));
  }
  return givenUnitsByTheme.get(house)!;
}

/** A number, with or without `px`, in the form that the theme's own value has. So a token's type holds for its plain value too. */
function checkNumber(
  house: CheckedTheme,
  token: ThemeToken,
  kind: Kind,
  digits: string,
  hasUnit: boolean,
): Verdict {
  const { value, inPixels } = house.defaults(token);
  const bare = { value: typeof value === "number" ? Number(digits) : digits };
  const withUnit = { value: `${digits}px` };
  const misfit = { reason: misfitReason(kind) };
  if (/font\W?weight/i.test(token.path) && (+digits < 1 || +digits > 1000))
    return { reason: "It must be from 1 to 1000." };
  if (inPixels && token.isLength) return bare;
  if (tokensGivenUnits(house).has(token))
    return hasUnit || inPixels
      ? { reason: "It can't be set here. Set the token that it is an alias of." }
      : bare;
  if (house.twinNeeds.mixed.has(token)) return hasUnit ? withUnit : bare;
  if (kind.name === "number") return hasUnit ? misfit : bare;
  if (!hasUnit && !token.isLength && TAKES_BARE_NUMBER.test(token.path) && kind.name !== "color") return bare;
  const takesPixels =
    kind.name === "length"
      ? hasUnit || !String(value).endsWith("%")
      : kind.name === "compound" && (hasUnit || token.isLength);
  return takesPixels && fitValue(kind, withUnit.value) ? withUnit : misfit;
}

function checkAliases(
  house: CheckedTheme,
  node: IndexNode,
  kind: Kind,
  text: string,
  aliases: AliasText[],
): Verdict {
  const { model, defaults, twinNeeds } = house;
  const token = node.token!;
  const misfit = { reason: misfitReason(kind) };
  for (const { path, unit } of aliases) {
    const target = model.tokenAt(path);
    if (!target?.variable) return { reason: `It is an alias of ${path}, which is no token with a variable.` };
    if (unit) return { reason: `It has a unit after an alias. Write calc({${path}} * 1${unit}).` };
    if (kindOf(house, target).name === "image" && kind.name !== "image") return misfit;
    if (twinNeeds.mixed.has(target) && !twinNeeds.mixed.has(token)) return misfit;
  }
  // An alias could finish a word or a comment mark that stands beside it.
  if (/[^\s(,-]\{|[^\s(,]-\{|\}[^\s),]/.test(text)) return misfit;
  if (!isSafe(splitAliases(text))) return misfit;

  const assignment = model.assign(node, text);
  const plain = plainCss(resolveToken(token, assignment, defaults));
  const whole = wholeAlias(assignment);
  const isOfKind =
    whole && !whole.isNegated && kind.name !== "compound" && kindOf(house, whole.target).name === kind.name;
  const fits = isOfKind ? !CSS_WIDE_KEYWORD.test(plain) : fitValue(kind, plain) === plain;
  return fits ? { value: text } : misfit;
}

/** A value as a token can take it, or why it can't. */
export function checkValue(house: CheckedTheme, node: IndexNode, given: unknown): Verdict {
  const token = node.token!;
  if (!token.variable) return { reason: "This token is no CSS variable, so it is the same for everyone." };
  const kind = kindOf(house, token);
  if (typeof given !== "string" && typeof given !== "number") return { reason: misfitReason(kind) };
  const trimmed = String(given).trim();
  const maxLength = MAX_LENGTH[kind.name === "image" ? "image" : "other"];
  if (trimmed.length > maxLength) return { reason: `It must have at most ${maxLength} characters.` };
  if (trimmed.split("(").length > MAX_BRACKETS) return { reason: "It has too many brackets." };
  if (/^-[\d.]/.test(trimmed) && NEVER_NEGATIVE.test(token.path)) return { reason: "It can't be negative." };
  const digits = trimmed.replace(/px$/i, "");
  if (NUMBER.test(digits) && kind.name !== "fonts")
    return checkNumber(house, token, kind, digits, digits !== trimmed);
  const { value: own, inPixels } = house.defaults(token);
  const isNumeric = typeof own === "number" && !house.twinNeeds.mixed.has(token) && !trimmed.includes("{");
  if (isNumeric || tokensGivenUnits(house).has(token))
    return {
      reason: inPixels
        ? "It must be a number of pixels, such as 8."
        : misfitReason({ ...kind, name: "number" }),
    };

  const text = (kind.name === "fonts" && fitValue(kind, trimmed)) || trimmed;
  const aliases = splitAliases(text).filter((segment) => typeof segment !== "string");
  if (aliases.length) return checkAliases(house, node, kind, text, aliases);
  const value = fitValue(kind, text);
  return value === undefined ? { reason: misfitReason(kind) } : { value };
}
