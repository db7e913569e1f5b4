import { member } from "../../data/groups";
import { quote } from "../../messages/quote";
import { reportSpread } from "../../mistakes/misuse";
import { asMember } from "../../styles/asMember";
import { isStyleObject } from "../../styles/normalizeStyles";
import { prepareObjects } from "../../styles/prepareStyles";
import { mapResult } from "../../styles/themeOnly";
import type { Token } from "./tokenTypes";

/**
 * Lets a token that names a style object be spread into another one. The keys that are known now become
 * its members, so that an override follows the rules of a spread. One more member brings the keys
 * that only the theme in force has.
 */
export function spreadable(token: Token<unknown>, path: string, known?: unknown): Token<unknown> {
  // A function's own members, such as `name`, can't be assigned.
  const keys = isStyleObject(known) ? Object.keys(known).filter((key) => !(key in token)) : [];
  const members = keys.map((key) => [key, mapResult(token, (styles) => member(styles, key))]);

  const others = mapResult(token, (styles) => {
    if (!isStyleObject(styles)) {
      if (process.env.NODE_ENV !== "production" && styles)
        reportSpread(token, `the token ${quote(path)}`, Array.isArray(styles) ? "styles" : "value");
      return undefined;
    }
    const rest = Object.entries(styles).filter(([key]) => !keys.includes(key));
    return rest.length && Object.fromEntries(rest);
  });
  return Object.assign(token, asMember(path, others), prepareObjects(Object.fromEntries(members)));
}
