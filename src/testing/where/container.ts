import type { Group } from "../../data/groups";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { CONTAINER_NAME } from "../../variants/definition/ranges";
import type { Rule } from "../css/rules";
import { parseMedia } from "./mediaQuery";

/** The nearest `withContainer` around an element. A bare length is in pixels. */
export interface Container {
  width: string | number;
}

/** The condition of a rule that applies outside every `withContainer`. CSS lets no container have this name. */
export const NO_CONTAINER = "none";

const OUTSIDE_CONTAINERS = `:where(:not(.${CONTAINER_NAME} *))`;

/** A first range's selector adds no specificity, so it is a condition like the queries of the other ranges. */
export function withContainerCondition(rule: Rule): Rule {
  if (!rule.selector.includes(OUTSIDE_CONTAINERS)) return rule;
  return {
    ...rule,
    selector: rule.selector.replaceAll(OUTSIDE_CONTAINERS, ""),
    atRules: [...rule.atRules, { name: "container", params: NO_CONTAINER }],
  };
}

export function splitContainerName(text: string): [string, string] {
  const [, name = "", query = ""] = /^(?:(?!not )([\w-]+)(?:\s+|$))?(.*)$/s.exec(text)!;
  return [name, query];
}

/** Tests whether a query holds in a container. One that names another container doesn't. */
export function holdsInContainer(matcher: string, container: Group): (prelude: string) => boolean {
  const width = parseMedia(`(width: ${String(container.width)})`)?.mentions[0]?.[1];
  if (typeof width !== "number" || Object.keys(container).length > 1)
    fail(matcher, `a container has only a width, such as { width: 400 }, not ${quote(container)}.`);
  return (prelude) => {
    const [name, query] = splitContainerName(prelude);
    if (name && name !== CONTAINER_NAME) return false;
    return (
      parseMedia(query) ??
      fail(matcher, `a width can't decide @container ${prelude}. Give that query as where.container.`)
    ).matches({ width, "inline-size": width });
  };
}
