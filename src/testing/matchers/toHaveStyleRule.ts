import { isGroup } from "../../data/groups";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { findDeclarations, type Found } from "../cascade/declarations";
import { sharedLonghands } from "../cascade/overrides";
import { namesRole, withTone } from "../cascade/roles";
import { outcomes } from "../cascade/winners";
import { rulesOf } from "../css/rules";
import { readSubject } from "../subject/readSubject";
import { parseWhere, type Where } from "../where/parseWhere";
import { checkProperty, describeValue, valueTest } from "./expectedValue";
import { describeDeclaration, listFound, result, type MatcherResult } from "./report";

interface Lookup {
  property: string;
  /** One per selector of the modifier. */
  winners: (Found | undefined)[];
  /** A declaration with the values that the element's tone gives its palette roles. */
  toned: (declaration: Found) => Found;
  place: string;
  details: () => string;
}

function lookUp(matcher: string, subject: unknown, name: unknown, given: unknown = {}): Lookup {
  const property = checkProperty(matcher, name);
  if (!isGroup(given) || Array.isArray(given)) fail(matcher, `where must be an object, not ${quote(given)}.`);
  const { classes, sheets, dir, where: carried } = readSubject(matcher, subject);
  const where: Where = { ...carried, ...given };
  const conditions = parseWhere(matcher, where, classes);
  const rules = rulesOf(sheets);
  const find = (wanted: string): Found[] => findDeclarations(rules, classes, wanted);
  const toned = (each: Found): Found => ({
    ...each,
    value: withTone(matcher, each.value, where, classes, find),
  });
  const found = find(property);
  const decided = outcomes(found, property, conditions, dir);
  const won = decided.map(({ winner }) => winner);
  const isRelated = (each: Found): boolean =>
    sharedLonghands(property, each.property).length > 0 ||
    decided.some(({ rivals }) => rivals.includes(each));

  const line = (each: Found): string => {
    const { shape, weight } = each.selector;
    return (
      describeDeclaration(
        won.includes(each) ? toned(each) : each,
        each.rule,
        shape === "&" ? shape.repeat(weight || 1) : shape,
      ) + (won.includes(each) ? "  ← wins" : "")
    );
  };
  return {
    property,
    winners: won,
    toned,
    place: Object.keys(where).length ? ` where ${JSON.stringify(where)}` : "",
    details: () =>
      found.some(isRelated)
        ? listFound(`Found for ${property}:`, found.filter(isRelated).map(line))
        : listFound(`There is no ${property}. Found:`, found.map(line)),
  };
}

function expectNone({ property, winners, place, details }: Lookup): MatcherResult {
  return result(!winners.some(Boolean), `${property} to be absent${place}`, details);
}

export function toHaveStyleRule(subject: unknown, ...args: unknown[]): MatcherResult {
  const [name, expected, where] = args;
  const lookup = lookUp("toHaveStyleRule", subject, name, where);
  const hasValue = args.length > 1;
  if (hasValue && expected === undefined) return expectNone(lookup);

  const test = hasValue ? valueTest("toHaveStyleRule", expected) : (): boolean => true;
  const pass = lookup.winners.every(
    (winner) =>
      winner && test(namesRole(expected) ? winner : lookup.toned(winner), winner.rule.sheet.document),
  );
  return result(
    pass,
    `${lookup.property}${hasValue ? `: ${describeValue(expected)}` : ""}${lookup.place}`,
    lookup.details,
  );
}

export function toNotHaveStyleRule(subject: unknown, ...[name, where]: unknown[]): MatcherResult {
  return expectNone(lookUp("toNotHaveStyleRule", subject, name, where));
}
