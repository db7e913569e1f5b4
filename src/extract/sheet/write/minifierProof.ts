import type { Element } from "stylis";
import { OWNER } from "../read/markedText";

// A bundler minifies the stylesheet. These spell the same CSS in a way that Lightning CSS keeps the meaning of.

const UPPER_BOUND = /^(@media .+) and \(not (\(min-width: ?[^()]+\))\)$/;

/**
 * A query with an upper bound, as two nested ones. `(not (min-width))` would become `width <`, which
 * Chromium rounds in another way, so that at some zoom levels two ranges would match.
 */
export function splitUpperBound(atRule: string): string[] {
  const [, lower, upper] = UPPER_BOUND.exec(atRule) ?? [];
  return lower && !/,|\b(not|or)\b/.test(lower) ? [lower, `@media not all and ${upper}`] : [atRule];
}

const PREFIX = /^-(webkit|moz|ms|o)-/;

/** Puts each declaration after its prefixed twin, at any depth. In the other order, only the prefixed one would be kept. */
export function prefixedFirst(elements: Element[]): Element[] {
  const ordered: Element[] = [];
  let entryStart = 0;
  for (const element of elements) {
    if (Array.isArray(element.children)) element.children = prefixedFirst(element.children);
    // A declaration stays in its own entry.
    if (element.props === OWNER) entryStart = ordered.length;
    const twin = element.type === "decl" && PREFIX.test(element.value) && element.value.replace(PREFIX, "");
    const at = twin ? ordered.findLastIndex(({ value }) => value === twin) : -1;
    const moved = at < entryStart ? [] : ordered.splice(at, 1);
    ordered.push(element, ...moved);
  }
  return ordered;
}

/** An empty background would become `0 0`, whose computed position is in pixels and not in percent. */
export function withInitialBackground(declaration: string): string {
  return declaration.replace(
    /^background:(none|transparent)( none| transparent)?(?=!|;$)/i,
    "background:initial",
  );
}
