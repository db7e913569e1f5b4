import { createElement } from "react";
import { createGlobalStyle } from "styled-components";
import { BOOKKEEPING_SELECTOR } from "../../bridge/sheetMarks";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { declarationsFor } from "../cascade/declarations";
import { rulesOf, type Declaration, type Rule } from "../css/rules";
import { seeSelectors } from "../css/selectors";
import { mountedSheets, renderAlone } from "../subject/sheets";
import { sameQuery } from "../where/parseWhere";
import { valueTest } from "./expectedValue";
import { describeDeclaration, listFound, result, type MatcherResult } from "./report";

const MATCHER = "toBeAGlobalStyle";

/** The rules of some CSS text, with its nesting undone as it is in a mounted one. */
function expectedRules(subject: unknown): Rule[] {
  const parts = [subject].flat();
  if (!parts.every((part) => typeof part === "string"))
    fail(MATCHER, `the subject must be CSS text, not ${quote(subject)}.`);
  const { sheet } = renderAlone(createElement(createGlobalStyle`${parts.join("")}`));
  const rules = rulesOf([sheet]).filter(({ selector }) => !BOOKKEEPING_SELECTOR.test(selector));
  if (!rules.length) fail(MATCHER, `the subject holds no whole rule: ${quote(parts.join(""))}.`);
  return rules;
}

function shapesOf({ selector, atRules }: Rule): string[] {
  // A step of keyframes, such as `33.3%`, is no selector.
  return atRules.at(-1)?.name === "keyframes" ? [selector] : seeSelectors(selector).map(({ shape }) => shape);
}

function isInSamePlace(a: Rule, b: Rule): boolean {
  return (
    a.atRules.length === b.atRules.length &&
    a.atRules.every(
      ({ name, params }, index) =>
        name === b.atRules[index]!.name && sameQuery(params, [b.atRules[index]!.params]),
    )
  );
}

function declares(rule: Rule, { property, value, important }: Declaration): boolean {
  const test = valueTest(MATCHER, important ? `${value} !important` : value);
  return declarationsFor(rule, property).some(
    (each) => each.property === property && test(each, rule.sheet.document),
  );
}

export function toBeAGlobalStyle(subject: unknown): MatcherResult {
  const expected = expectedRules(subject);
  const mounted = rulesOf(mountedSheets()).map((rule) => ({ rule, shapes: shapesOf(rule) }));
  const rulesLike = (wanted: Rule, shape: string): Rule[] =>
    mounted
      .filter(({ rule, shapes }) => shapes.includes(shape) && isInSamePlace(wanted, rule))
      .map(({ rule }) => rule);

  function isMounted(wanted: Rule, declaration: Declaration): boolean {
    // Each `@font-face` is a thing of its own, so one block must hold all of its declarations.
    const together = wanted.selector ? [declaration] : wanted.declarations;
    return shapesOf(wanted).every((shape) =>
      rulesLike(wanted, shape).some((rule) => together.every((each) => declares(rule, each))),
    );
  }

  const lines = (rule: Rule, declarations = rule.declarations): string[] =>
    declarations.map((each) => describeDeclaration(each, rule));
  const missing = expected.flatMap((rule) =>
    lines(
      rule,
      rule.declarations.filter((each) => !isMounted(rule, each)),
    ),
  );

  return result(!missing.length, "the CSS to be among the mounted global styles", () => {
    const similar = new Set(
      expected.flatMap((rule) => shapesOf(rule).flatMap((shape) => rulesLike(rule, shape))),
    );
    const hint = similar.size
      ? ""
      : "\n\nOnly styled-components' browser build mounts global styles: see the manual's Testing page.";
    return `${listFound("Missing:", missing)}\n${listFound(
      "Found for those selectors:",
      [...similar].flatMap((rule) => lines(rule)),
    )}${hint}`;
  });
}
