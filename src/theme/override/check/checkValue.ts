import { NUMBER } from "../../../css/values/quantities";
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
import { GROUP_NAMES } from "../../tree/groupNames";
import { fitValue, misfitReason } from "./fitValue";
import { kindOf, type Kind } from "./tokenKinds";

// Styles are written for the theme's own values before any override exists. So a value must keep its token's kind, and
// must have a unit just where the theme's has.

const MAX_LENGTH = 2000;

const NEVER_NEGATIVE: readonly string[] = [...GROUP_NAMES.radius, ...GROUP_NAMES.fontSize];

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

function checkNumber(house: CheckedTheme, token: ThemeToken, kind: Kind, given: string | number): Verdict {
  if (kind.name === "number" || house.twinNeeds.mixed.has(token)) return { value: given };
  if (kind.name === "length") return { value: token.isLength ? given : `${given}px` };
  const isAllowed = kind.name === "compound" && (token.isLength || /weight|height/i.test(token.path));
  return isAllowed ? { value: given } : { reason: misfitReason(kind) };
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
  if (trimmed.length > MAX_LENGTH) return { reason: `It must have at most ${MAX_LENGTH} characters.` };
  if (/^-[\d.]/.test(trimmed) && NEVER_NEGATIVE.includes(token.path.split(".")[0]!))
    return { reason: "It can't be negative." };
  if (NUMBER.test(trimmed) && kind.name !== "fonts")
    return checkNumber(house, token, kind, typeof given === "number" ? given : trimmed);
  if (tokensGivenUnits(house).has(token)) return { reason: misfitReason({ ...kind, name: "number" }) };

  const text = (kind.name === "fonts" && fitValue(kind, trimmed)) || trimmed;
  const aliases = splitAliases(text).filter((segment) => typeof segment !== "string");
  if (aliases.length) return checkAliases(house, node, kind, text, aliases);
  const value = fitValue(kind, text);
  return value === undefined ? { reason: misfitReason(kind) } : { value };
}
