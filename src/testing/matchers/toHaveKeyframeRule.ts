import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { inForce } from "../cascade/overrides";
import { rulesOf } from "../css/rules";
import { fromStyles } from "../subject/readSubject";
import { checkProperty, describeValue, valueTest } from "./expectedValue";
import { describeDeclaration, listFound, result, type MatcherResult } from "./report";

const MATCHER = "toHaveKeyframeRule";

function percentage(step: string): number {
  const text = step
    .trim()
    .toLowerCase()
    .replace(/^from$/, "0%")
    .replace(/^to$/, "100%");
  return text.endsWith("%") ? Number(text.slice(0, -1) || NaN) : NaN;
}

export function toHaveKeyframeRule(subject: unknown, ...[step, name, expected]: unknown[]): MatcherResult {
  if (typeof (subject as { rules?: unknown } | undefined)?.rules !== "string") {
    fail(MATCHER, `the subject must be the result of keyframes, not ${quote(subject)}.`);
  }
  const offsets = String(step).split(",").map(percentage);
  if (offsets.some(Number.isNaN))
    fail(MATCHER, `the step must be "from", "to" or a percentage, not ${quote(step)}.`);
  const property = checkProperty(MATCHER, name);
  const test = valueTest(MATCHER, expected);

  // The keyframes are rendered, so that they are read as the browser will get them.
  const steps = rulesOf(fromStyles(["animation-name:", subject]).sheets).filter(
    ({ atRules }) => atRules[0]?.name === "keyframes",
  );
  const pass = offsets.every((offset) => {
    const declarations = steps
      .filter(({ selector }) => selector.split(",").map(percentage).includes(offset))
      .flatMap((rule) => rule.declarations);
    const winner = inForce(declarations, property);
    return winner && test(winner);
  });
  return result(pass, `${property}: ${describeValue(expected)} at ${String(step)}`, () =>
    listFound(
      "Found:",
      steps.flatMap((rule) =>
        rule.declarations.map((each) => describeDeclaration(each, { ...rule, atRules: [] })),
      ),
    ),
  );
}
