import { isGroup } from "../data/groups";
import type { ExpectedValue } from "./matchers/expectedValue";
import type { MatcherResult } from "./matchers/report";
import { toBeAGlobalStyle } from "./matchers/toBeAGlobalStyle";
import { toHaveComponent } from "./matchers/toHaveComponent";
import { toHaveKeyframeRule } from "./matchers/toHaveKeyframeRule";
import { toHaveStyleRule, toNotHaveStyleRule } from "./matchers/toHaveStyleRule";
import type { Where } from "./where/parseWhere";

/** The matchers as a test calls them. Extend a runner's own interface with it. */
export interface StyleMatchers<Result = void> {
  /** The winning declaration has that value. With no value it has any, and with `undefined` there is none. */
  toHaveStyleRule(property: string, value?: ExpectedValue | undefined, where?: Where): Result;
  /** There is no declaration of that property. */
  toNotHaveStyleRule(property: string, where?: Where): Result;
  /** A `keyframes` result has that declaration at that step. */
  toHaveKeyframeRule(step: string, property: string, value: ExpectedValue): Result;
  /** A styled component renders that tag or component. */
  toHaveComponent(target: string | object): Result;
  /** The CSS text is among the mounted global styles. */
  toBeAGlobalStyle(): Result;
}

type Matcher = (subject: unknown, ...args: unknown[]) => MatcherResult;
type Each<Adapter> = Record<keyof StyleMatchers, Adapter>;

const MATCHERS: Each<Matcher> = {
  toHaveStyleRule,
  toNotHaveStyleRule,
  toHaveKeyframeRule,
  toHaveComponent,
  toBeAGlobalStyle,
};

function adaptEach<Adapter>(adapt: (matcher: Matcher) => Adapter): Each<Adapter> {
  const adapted = Object.entries(MATCHERS).map(([name, matcher]) => [name, adapt(matcher)]);
  return Object.fromEntries(adapted) as Each<Adapter>;
}

/** `expect` 1 calls a matcher as a method of an object that holds the subject. The matcher throws, or returns that object. */
function forAnyExpect(matcher: Matcher): Matcher {
  return function (this: unknown, ...args: Parameters<Matcher>): MatcherResult {
    if (!isGroup(this) || !("actual" in this)) return matcher(...args);
    const { pass, message } = matcher(this.actual, ...args);
    if (!pass) throw new Error(message());
    // The types describe the other runners, since `expect` 1 has no types for a matcher.
    return this as unknown as MatcherResult;
  };
}

/**
 * Has the style matchers, such as `toHaveStyleRule`, for any test runner that has `expect.extend`. In Vitest
 * and Jest, the set-up entry points register them for you.
 *
 * @example
 * ```tsx
 * // matchers.test.tsx
 * import { matchers } from "styled-foundry/testing";
 * import { expect, test } from "vitest";
 * import { Tag } from "./Tag";
 *
 * expect.extend(matchers);
 *
 * test("a danger tag is red", () => {
 *   expect(<Tag tone="danger" />).toHaveStyleRule("background", "#ce2c31");
 * });
 * ```
 *
 * @see The manual: docs/testing.md#set-up
 */
export const matchers: Each<Matcher> = adaptEach(forAnyExpect);

interface ChaiAssertion {
  _obj: unknown;
  assert(pass: boolean, message: () => string, negatedMessage: () => string): void;
}

/**
 * Adds the style matchers to Chai. Call `chai.use(chaiPlugin)` once. A test can then call
 * `expect(subject).toHaveStyleRule("color", "red")`.
 *
 * @see The manual: docs/testing.md#set-up
 */
export function chaiPlugin(chai: {
  Assertion: { addMethod(name: string, method: (this: never, ...args: unknown[]) => void): void };
}): void {
  for (const [name, matcher] of Object.entries(MATCHERS)) {
    chai.Assertion.addMethod(name, function (this: ChaiAssertion, ...args: unknown[]): void {
      const { pass, message } = matcher(this._obj, ...args);
      this.assert(pass, message, message);
    });
  }
}

/**
 * Has the style matchers in Jasmine's form. Call `jasmine.addMatchers(jasmineMatchers)` in a `beforeAll`.
 *
 * @see The manual: docs/testing.md#set-up
 */
export const jasmineMatchers = adaptEach((matcher) => {
  function compare(subject: unknown, ...args: unknown[]): { pass: boolean; message: string } {
    const { pass, message } = matcher(subject, ...args);
    return { pass, message: message() };
  }
  return () => ({ compare });
});
