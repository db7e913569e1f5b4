import type { Axis } from "../../source/axes";
import { checkModeCount, type TokenCase } from "../../source/TokenModes";
import type { Block } from "./blocks";
import { queryAxis, type StylesheetModes } from "./findModes";
import { ANY_VALUE, INNER_DEPTH, isChoice, weightOf, type Alternative } from "./selectorMarks";

/** When a block applies, and how strongly its selector matches then. */
export interface Condition extends Required<Pick<TokenCase, "when" | "unless">> {
  depth: Alternative["depth"];
  /** Its specificity. It has none where it only stands in for a value that a browser would lack. */
  weight: number | undefined;
  /** Whether it asks for a mode by a class or an attribute, and not by queries alone. */
  hasMarks: boolean;
}

const SCHEME_QUERY =
  /^(?:(?:only )?(?:screen|all) and )?\( ?prefers-color-scheme ?: ?(light|dark) ?\)(?: and (.+))?$/i;

/** A block's queries as the colour scheme that they ask for, and the others. */
export function splitQueries(queries: string[]): { scheme: string | undefined; others: string[] } {
  const matches = queries.map((query) => (query.includes(",") ? null : SCHEME_QUERY.exec(query)));
  const others = queries.flatMap((query, index) => (matches[index] ? (matches[index][2] ?? []) : query));
  return {
    scheme: matches.findLast(Boolean)?.[1]!.toLowerCase(),
    others: others.filter((query) => !/^(only )?(screen|all)$/i.test(query)),
  };
}

/** When one way of matching applies. It never does where it needs something that is no mode. */
function conditionsFor(
  { marks, depth, specificity }: Alternative,
  scheme: string | undefined,
  { axes, contextOf, namedBy }: StylesheetModes,
): Condition[] {
  const axisOf = (context: string): Axis | undefined => axes.find((axis) => axis.contexts.includes(context));
  const contexts = marks.filter((mark) => isChoice(mark) && !mark.isNegated).map(contextOf);
  const present = marks.filter((mark) => mark.value === ANY_VALUE && !mark.isNegated).map(namedBy);
  if (contexts.includes(undefined) || present.some((named) => !named.length)) return [];

  // One element is in one mode of an axis. The last that is named is the most exact, as in [data-mode=dark][data-dark-theme=dim].
  const byAxis = new Map(
    [scheme, ...contexts].flatMap((context) => (context ? [[axisOf(context), context]] : [])),
  );
  const unless = marks.flatMap((mark) => {
    if (isChoice(mark)) return (mark.isNegated && contextOf(mark)) || [];
    const asksForNoChoice = (mark.value === ANY_VALUE) === !!mark.isNegated;
    return asksForNoChoice ? namedBy(mark).filter((each) => each !== axisOf(each)!.defaultContext) : [];
  });
  const condition = {
    when: [...byAxis.values()],
    unless,
    depth: contexts.includes(null) ? INNER_DEPTH : depth,
    weight: weightOf(specificity),
    hasMarks: contexts.some(Boolean),
  };

  // A rule for `[data-theme]` doesn't match where no theme is named. But a page may always name one, so its values still fill in there.
  const unnamed = present.flatMap((named) =>
    axisOf(named[0]!)!.contexts.filter((each) => !named.includes(each)),
  );
  if (!unnamed.length) return [condition];
  return [
    { ...condition, weight: undefined },
    { ...condition, unless: [...unless, ...unnamed] },
  ];
}

/** Each way in which a block applies to the root or to a mode. An axis for each new media query is added to `queryAxes`. */
export function conditionsOf(
  block: Block,
  modes: StylesheetModes,
  queryAxes: Map<string, Axis>,
): Condition[] {
  const { scheme, others } = splitQueries(block.queries);
  const all = block.alternatives.flatMap((each) => conditionsFor(each, scheme, modes));
  return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()].map((each) => {
    for (const query of others) if (!queryAxes.has(query)) queryAxes.set(query, queryAxis(query));
    checkModeCount(queryAxes.size, block.file);
    return { ...each, when: [...each.when, ...others.map((query) => queryAxes.get(query)!.contexts[1]!)] };
  });
}
