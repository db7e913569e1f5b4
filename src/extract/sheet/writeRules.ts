import type { Conditions } from "../runtime/table";
import { SELF, wrap, type Rule } from "./compileRules";
import type { Extent } from "./extents";

export interface NamedRule extends Rule {
  className: string;
  conditions: Conditions;
}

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

function writeRun(run: NamedRule[], { suffix, blocks }: Extent): string {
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

/** The rules in their order, each once per extent. A run of them shares its queries. */
export function writeRules(rules: NamedRule[], extentsFor: (conditions: Conditions) => Extent[]): string[] {
  return runsOf(rules).flatMap((run) =>
    extentsFor(run[0]!.conditions).map((extent) => writeRun(run, extent)),
  );
}
