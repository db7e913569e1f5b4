import { SELF } from "./compileRules";
import { effectsOf, isPlain, mayTie, type Effects } from "./ties";
import type { NamedRule } from "./writeRules";

// Compressed, a stylesheet is mostly the names of its classes. A state that is nested in its class's rule doesn't repeat the name.

/** Such a selector is more specific than its class alone. */
const STATE = new RegExp(`^\\${SELF}(?!:where)[:[]`);

function isState({ atRules, selectors }: NamedRule): boolean {
  return !atRules.length && selectors.every((each) => STATE.test(each) && each.lastIndexOf(SELF) === 0);
}

/** Moves each rule such as `&:hover` into the plain rule of its class, unless it would pass one that it may tie with. */
export function nestStates(rules: NamedRule[]): NamedRule[] {
  const kept: { rule: NamedRule; rivals: Effects[] }[] = [];
  for (const rule of rules) {
    const effects = rule.selectors.join() === SELF ? undefined : effectsOf([rule]);
    const at = isState(rule)
      ? kept.findLastIndex(
          ({ rule: other }) => other.className === rule.className && isPlain(other) && !other.spelling,
        )
      : -1;
    const isFree =
      at >= 0 && !kept.slice(at + 1).some(({ rivals }) => rivals.some((each) => mayTie(each, effects!)));
    if (isFree) {
      const host = kept[at]!;
      host.rule = { ...host.rule, nested: [...(host.rule.nested ?? []), rule] };
      host.rivals.push(effects!);
    } else kept.push({ rule, rivals: effects ? [effects] : [] });
  }
  return kept.map(({ rule }) => rule);
}
