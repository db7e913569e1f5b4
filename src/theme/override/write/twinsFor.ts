import { isBareNumber } from "../../../css/lengths";
import type { CheckedTheme } from "../../defined/checkTheme";
import { plainCss, resolveToken, type Resolution } from "../../model/resolveToken";
import type { Assignment, ThemeToken } from "../../model/tokenModel";
import { MEANS_ANOTHER_THING, mirror, twinMaker, wholeAlias } from "../../model/unitTwins";

interface Twins {
  /** It grows as `withTwinTarget` asks for more. */
  twins: ReturnType<typeof twinMaker>["twins"];
  originalOf: (token: ThemeToken) => ThemeToken;
  /** It gives the theme's values, for twins too. An override keeps each unit, and a declaration needs no more of what it aliases. */
  resolution: Resolution;
  /** An assignment for a token or a twin. It follows a twin of its target wherever the unit is in doubt. */
  withTwinTarget: (token: ThemeToken, assignment: Assignment) => Assignment;
}

/** The twins through which styles may read some tokens. Where the theme declares none, those styles fall back on its values. */
export function twinsFor(
  { resolver, defaults, twinNeeds }: CheckedTheme,
  tokens: Iterable<ThemeToken>,
): Twins {
  const { mixed, guessed } = twinNeeds;
  const { twinOf, twins } = twinMaker();
  for (const token of tokens) {
    const { value, inPixels } = defaults(token);
    if (mixed.has(token)) twinOf(token, "length");
    if (mixed.has(token) || guessed.has(token) || inPixels) twinOf(token, "number");
    if (MEANS_ANOTHER_THING.test(String(value))) twinOf(token, "plain");
  }

  const originalOf = (token: ThemeToken): ThemeToken => twins.get(token)?.original ?? token;
  const isBare = (token: ThemeToken): boolean => mixed.has(token) || isBareNumber(plainCss(defaults(token)));

  const resolution: Resolution = (token) => {
    const resolved = resolver.base(originalOf(token));
    return twins.has(token) ? resolveToken(token, { value: resolved.value }, resolution) : resolved;
  };

  function withTwinTarget(token: ThemeToken, assignment: Assignment): Assignment {
    const target = wholeAlias(assignment)?.target;
    // In the theme, a length may alias a bare zero, which an override can change.
    const isInDoubt =
      target && (token.isLength ? mixed.has(target) : isBare(target) && !isBare(originalOf(token)));
    const form = twins.get(token)?.form ?? (isInDoubt && "length");
    return form ? mirror(assignment, form, twinOf) : assignment;
  }

  return { twins, originalOf, resolution, withTwinTarget };
}
