import { isBareNumber, negate } from "../../css/lengths";
import { safeText } from "../../css/safeText";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { MAX_ALIAS_GROWTH } from "../tree/limits";
import type { Alias, Assignment, ThemeToken } from "./tokenModel";

const HELPER_NAME = "defineTheme";

/** A token in one combination of modes. */
export interface Resolved {
  /** The plain value, with its aliases replaced. */
  value: unknown;
  /** Whether the value is a bare number that CSS gets with `px`. */
  inPixels: boolean;
  /** The token whose path called for the `px`: this one, or one that it aliases. */
  unitFrom: ThemeToken;
  /** The declaration's value, with its aliases as `var()`. */
  css: string;
}

/** Gives each token in one combination of modes. */
export type Resolution = (token: ThemeToken) => Resolved;

/** The plain value as CSS. */
export function plainCss({ value, inPixels }: Pick<Resolved, "value" | "inPixels">): string {
  return inPixels ? `${value as number}px` : String(value);
}

function reference(target: ThemeToken, resolved: Resolved): string {
  return target.variable ? `var(${target.variable})` : plainCss(resolved);
}

/** An alias inside a value, as plain text and as CSS. */
function embed(token: ThemeToken, { target, unit, isNegated }: Alias, resolved: Resolved): [string, string] {
  let texts: [string, string] = [plainCss(resolved), reference(target, resolved)];
  if (unit && !(unit === "px" && resolved.inPixels)) {
    if (resolved.inPixels || !isBareNumber(resolved.value)) {
      fail(
        HELPER_NAME,
        `${quote(token.path)} appends ${quote(unit)} to ${quote(target.path)}, which is ${texts[0]}. Remove the unit.`,
      );
    }
    texts = [texts[0] + unit, `calc(${texts[1]} * 1${unit})`];
  }
  // A zero keeps its unit, as its variable does. Another mode may change it.
  return isNegated ? [parseFloat(texts[0]) === 0 ? texts[0] : negate(texts[0]), negate(texts[1])] : texts;
}

/** Resolves one token, given those that it aliases. */
export function resolveToken(
  token: ThemeToken,
  { value, segments }: Assignment,
  resolution: Resolution,
): Resolved {
  if (!segments) {
    const inPixels = token.isLength && isBareNumber(value);
    return { value, inPixels, unitFrom: token, css: token.variable ? plainCss({ value, inPixels }) : "" };
  }

  const [first] = segments;
  if (segments.length === 1 && typeof first === "object" && !first.unit && !first.isNegated) {
    const target = resolution(first.target);
    const gainsPixels = token.isLength && !target.inPixels && isBareNumber(target.value);
    const css = reference(first.target, target);
    return {
      value: target.value,
      inPixels: target.inPixels || gainsPixels,
      unitFrom: gainsPixels ? token : target.unitFrom,
      css: gainsPixels ? `calc(${css} * 1px)` : css,
    };
  }

  const texts = segments.map((segment) =>
    typeof segment === "string" ? [segment, segment] : embed(token, segment, resolution(segment.target)),
  );
  if (
    texts.reduce((length, [plain]) => length + plain!.length, 0) >
    String(value).length + MAX_ALIAS_GROWTH
  ) {
    fail(
      HELPER_NAME,
      `the aliases of ${quote(token.path)} expand to more than ${MAX_ALIAS_GROWTH} characters.`,
    );
  }
  const plain = texts.map(([text]) => text).join("");
  const css = texts.map(([, text]) => text).join("");
  // Segments that are safe alone can meet as a comment mark.
  if (safeText(plain) === undefined)
    fail(HELPER_NAME, `${quote(token.path)} would leave its declaration once its aliases are replaced.`);
  const gainsPixels = token.isLength && isBareNumber(plain);
  return {
    value: plain,
    inPixels: gainsPixels,
    unitFrom: token,
    css: gainsPixels ? `calc(${css} * 1px)` : css,
  };
}
