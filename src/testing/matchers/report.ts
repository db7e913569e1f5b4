import type { Declaration, Rule } from "../css/rules";

const MAX_LINES = 30;

export interface MatcherResult {
  pass: boolean;
  message: () => string;
}

/** One declaration on a line, with the conditions that it stands under. */
export function describeDeclaration(
  { property, value, important }: Declaration,
  rule: Rule,
  selector = rule.selector,
): string {
  const around = [...rule.atRules.map(({ name, params }) => `@${name} ${params}`.trim()), selector].filter(
    Boolean,
  );
  return `${around.join(" › ")} { ${property}: ${value}${important ? " !important" : ""} }`;
}

export function listFound(heading: string, lines: string[]): string {
  const more = lines.length > MAX_LINES ? [`… and ${lines.length - MAX_LINES} more`] : [];
  return [heading, ...(lines.length ? [...lines.slice(0, MAX_LINES), ...more] : ["nothing"])].join("\n  ");
}

/** A runner shows the message only on a failure, so a pass means that the assertion was negated. */
export function result(pass: boolean, expectation: string, details: () => string): MatcherResult {
  return { pass, message: () => `${pass ? "Did not expect" : "Expected"} ${expectation}.\n\n${details()}` };
}
