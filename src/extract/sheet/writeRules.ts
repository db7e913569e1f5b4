import type { Conditions } from "../runtime/table";
import { SELF, wrap, type Rule } from "./compileRules";
import type { Place } from "./places";

export interface NamedRule extends Rule {
  className: string;
  conditions: Conditions;
}

/** Neighbours of one class, or of values of one variant. At any width at most one of their places applies. */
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

function writeRun(run: NamedRule[], { suffix, blocks }: Place): string {
  const self = blocks.find((block) => block[0] === "&") ?? "&";
  const written = run.map(({ className, selector, atRules, declarations }) => {
    const own = selector.replaceAll(SELF, self.replace("&", `.${className}${suffix}`));
    return wrap(atRules, `${own}{${declarations}}`);
  });
  return wrap(
    blocks.filter((block) => block !== self),
    written.join(""),
  );
}

/** The rules in their order, each once per place. A run of them shares its queries. */
export function writeRules(rules: NamedRule[], placesFor: (conditions: Conditions) => Place[]): string[] {
  return runsOf(rules).flatMap((run) => placesFor(run[0]!.conditions).map((place) => writeRun(run, place)));
}
