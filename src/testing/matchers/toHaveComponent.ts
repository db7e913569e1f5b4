import { isValidElement } from "react";
import { isStyledComponent } from "styled-components";
import { finalTarget } from "../../bridge/folding";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { result, type MatcherResult } from "./report";

const MATCHER = "toHaveComponent";

function nameOf(target: unknown): string {
  if (typeof target === "string") return `<${target}>`;
  const { displayName, name } = target as { displayName?: string; name?: string };
  return displayName || name || "an unnamed component";
}

export function toHaveComponent(subject: unknown, ...[expected]: unknown[]): MatcherResult {
  const element = isValidElement<{ as?: unknown }>(subject) ? subject : undefined;
  const component: unknown = element?.type ?? subject;
  if (!component || !isStyledComponent(component))
    fail(MATCHER, `the subject must be a styled component or an element of one, not ${quote(component)}.`);
  if (!expected) fail(MATCHER, `pass a tag or a component, not ${quote(expected)}.`);
  if (isStyledComponent(expected))
    fail(MATCHER, "an extension renders its base's target, never the base itself. Pass that target.");

  const target = element?.props.as ?? finalTarget(component);
  return result(
    target === expected,
    `it to render ${nameOf(expected)}`,
    () => `It renders ${nameOf(target)}.`,
  );
}
