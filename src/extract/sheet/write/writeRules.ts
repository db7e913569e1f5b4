import type { Conditions } from "../../runtime/table";
import { SELF, wrap, type Rule } from "./compileRules";
import type { Extent } from "./extents";
import { withoutBrackets } from "./ties";

export interface NamedRule extends Rule {
  className: string;
  conditions: Conditions;
  /** What follows its class without changing what that selects. */
  spelling?: string;
  /** The rules that are written inside it. */
  nested?: NamedRule[];
}

/** One more condition on the elements of a class, as a selector that has no specificity. */
export type Guard = (className: string) => string;

/** Neighbours of one class, or of values of one variant. At any width at most one of their extents applies. */
function runsOf(rules: NamedRule[]): NamedRule[][] {
  const runs: NamedRule[][] = [];
  let last: unknown;
  for (const rule of rules) {
    const [first, second] = rule.conditions;
    const key = first?.[1].length === 1 && !second ? first[0] : rule.className;
    if (key === last) runs.at(-1)!.push(rule);
    else runs.push([rule]);
    last = key;
  }
  return runs;
}

/** In `& + &`, the guard belongs to the instance that the rule styles, and not to its neighbour. */
function guarded(selector: string, guard: string): string {
  const last = guard ? withoutBrackets(selector).lastIndexOf(SELF) : -1;
  if (last < 0) return selector.replaceAll(SELF, SELF + guard);
  return selector.slice(0, last) + selector.slice(last).replace(SELF, SELF + guard);
}

function writeNested({ selectors, spelling = "", declarations }: NamedRule): string {
  return `${selectors.map((selector) => selector.replace(SELF, () => `&${spelling}`)).join()}{${declarations}}`;
}

function writeRun(run: NamedRule[], { suffix, blocks }: Extent, guard: Guard): string {
  const self = blocks.find((block) => block[0] === "&") ?? "&";
  const written = run.map(({ className, selectors, atRules, declarations, spelling = "", nested = [] }) => {
    const list = selectors.map((selector) => guarded(selector, guard(className) + spelling)).join();
    const own = list.replaceAll(SELF, self.replace("&", `.${className}${suffix}`));
    return wrap(atRules, `${own}{${declarations}${nested.map(writeNested).join("")}}`);
  });
  return wrap(
    blocks.filter((block) => block !== self),
    written.join(""),
  );
}

/** The rules in their order, each once per extent. A run of them shares its queries. */
export function writeRules(
  rules: NamedRule[],
  extentsFor: (conditions: Conditions) => Extent[],
  guard: Guard,
): string[] {
  return runsOf(rules).flatMap((run) =>
    extentsFor(run[0]!.conditions).map((extent) => writeRun(run, extent, guard)),
  );
}
