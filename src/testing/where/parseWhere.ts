import { css, type Interpolation } from "styled-components";
import { safeText } from "../../css/safeText";
import { isGroup } from "../../data/groups";
import { fail } from "../../messages/fail";
import { oneOf, quote } from "../../messages/quote";
import { isTokenHelper } from "../css/isTokenHelper";
import type { Rule } from "../css/rules";
import { seeModifier, type SeenSelector } from "../css/selectors";
import { normalize } from "../css/text";
import { holdsInContainer, NO_CONTAINER, splitContainerName, type Container } from "./container";
import { toEnvironment, type Device } from "./device";
import { meansTheSame, parseMedia } from "./mediaQuery";

/** Under which conditions to look for a declaration. */
export interface Where {
  /** A selector, such as `"&:hover"`, `"> span"` or `"html.dark &"`, or `css` that holds a component. */
  modifier?: string | readonly unknown[] | undefined;
  /** A query, compared by meaning, or a device, which gives the declaration in force there. */
  media?: string | Device | undefined;
  supports?: string | undefined;
  /** A query, or the width of the `withContainer` around the element, which gives the declaration in force there. */
  container?: string | Container | undefined;
}

/** Tests the preludes of the at-rules of one kind that are around a rule. */
type Test = (preludes: string[]) => boolean;

export interface Conditions {
  selectors: SeenSelector[];
  holdFor: (rule: Rule) => boolean;
}

const KEYS = ["modifier", "media", "supports", "container"];

const sameText = (a: string, b: string): boolean =>
  normalize(a).replace(/ ?([<>=]+) ?/g, "$1") === normalize(b).replace(/ ?([<>=]+) ?/g, "$1");

export function sameQuery(query: string, preludes: string[]): boolean {
  const [wanted, ...nested] = [query, ...preludes].map(parseMedia);
  if (!wanted || !nested.every((each) => each !== undefined)) return sameText(query, preludes.join(" and "));
  return preludes.length > 0 && meansTheSame(wanted, nested);
}

/** A condition's text, without its at-keyword. */
function prelude(matcher: string, key: string, given: unknown, isValid: (text: string) => boolean): string {
  // `breakpoints.min("md")` is typed as a string, and stands for one.
  const isText = typeof given === "string" || isTokenHelper(given);
  const text = isText ? String(given).replace(`@${key}`, "").trim() : "";
  if (!text || safeText(text) !== text || !isValid(text))
    fail(matcher, `where.${key} is no ${key} condition: ${quote(given)}.`);
  return text;
}

// The parser knows no math functions. A query with one is compared by its text.
const isQuery = (text: string): boolean =>
  !!parseMedia(text.replace(/\b(calc|min|max|clamp)\((?:[^()]|\([^()]*\))*\)/g, "1px"));

function mediaTest(matcher: string, media: unknown): Test {
  if (isGroup(media)) {
    const environment = toEnvironment(matcher, media as Device);
    return (preludes) =>
      preludes.every((text) =>
        (
          parseMedia(text) ??
          fail(matcher, `a device can't decide @media ${text}. Give that query as where.media.`)
        ).matches(environment),
      );
  }
  const query = prelude(matcher, "media", media, isQuery);
  return (preludes) => sameQuery(query, preludes);
}

function supportsTest(matcher: string, supports: unknown): Test {
  const condition = prelude(
    matcher,
    "supports",
    supports,
    (text) => /^(not )?[\w-]*\(.*[^\s:(].*\)$/s.test(text) && !/:\s*\)/.test(text),
  );
  return (preludes) => sameText(condition, preludes.join(" and "));
}

function containerTest(matcher: string, container: unknown): Test {
  if (container === undefined) return (preludes) => preludes.every((text) => text === NO_CONTAINER);
  if (isGroup(container)) {
    const holds = holdsInContainer(matcher, container);
    return (preludes) => preludes.every(holds);
  }
  const isValid = (text: string): boolean => {
    const [, query] = splitContainerName(text);
    return !query || /(style|scroll-state)\(/.test(query) || isQuery(query);
  };
  const [name, query] = splitContainerName(prelude(matcher, "container", container, isValid));
  return (preludes) => {
    const found = preludes.map(splitContainerName);
    return (
      found.length > 0 &&
      found.every(([each]) => each === name) &&
      sameQuery(
        query,
        found.map(([, each]) => each),
      )
    );
  };
}

function modifierSelectors(matcher: string, modifier: unknown, classes: string[]): SeenSelector[] {
  const parts = css`${modifier as Interpolation<object>}`;
  try {
    if (typeof modifier === "number" || !parts.every((part) => typeof part === "string"))
      throw new SyntaxError("It must be text.");
    return seeModifier(parts.join("").trim(), classes);
  } catch (error) {
    return fail(
      matcher,
      `where.modifier is no selector: ${quote(parts.join("").trim())}. ${(error as Error).message}`,
    );
  }
}

/** Checks a `where` whole, so that a mistake in it is an error and never a pass. */
export function parseWhere(matcher: string, where: Where, classes: string[]): Conditions {
  for (const key of Object.keys(where))
    if (!KEYS.includes(key)) fail(matcher, `where has no ${quote(key)}. ${oneOf(KEYS)}`);
  const absent: Test = (preludes) => !preludes.length;
  const tests: Record<string, Test> = {
    media: where.media === undefined ? absent : mediaTest(matcher, where.media),
    supports: where.supports === undefined ? absent : supportsTest(matcher, where.supports),
    container: containerTest(matcher, where.container),
    layer: () => true,
  };
  return {
    selectors: modifierSelectors(matcher, where.modifier ?? "&", classes),
    holdFor: ({ atRules }) =>
      atRules.every(({ name }) => Object.hasOwn(tests, name)) &&
      Object.entries(tests).every(([kind, test]) =>
        test(atRules.filter(({ name }) => name === kind).map(({ params }) => params)),
      ),
  };
}
