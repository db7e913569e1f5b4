import type { SeenSelector } from "../css/selectors";
import type { Conditions } from "../where/parseWhere";
import type { Found } from "./declarations";
import { flowOf } from "./flow";
import { inForce, sharedLonghands } from "./overrides";

const DIRECTION_IN_SELECTOR = /(?<!:not\()(?:\[dir="|:dir\()(ltr|rtl)/;

/** What the cascade gives one selector. */
export interface Outcome {
  winner: Found | undefined;
  /** The declarations that set some of the property, under any at-rule. */
  rivals: Found[];
}

/** Positive where `a` is in the stronger layer, for normal declarations. Outside a layer is strongest. */
function compareLayers(a: number[], b: number[]): number {
  const depth = [...a, undefined].findIndex((place, index) => place !== b[index]);
  return depth < 0 ? 0 : Math.sign((a[depth] ?? Infinity) - (b[depth] ?? Infinity));
}

function strength(a: Found, b: Found): number {
  return (
    Number(a.important) - Number(b.important) ||
    compareLayers(a.rule.layer, b.rule.layer) * (a.important ? -1 : 1) ||
    a.selector.weight - b.selector.weight
  );
}

/** A plain `&` stands for any number of them, so that the cascade decides. `&&` asks for `&&` alone. */
function isWanted(selector: SeenSelector, wanted: SeenSelector): boolean {
  const isRepeated = wanted.weight > wanted.shape.split("&").length - 1;
  return (
    selector.shape === wanted.shape &&
    (isRepeated ? selector.weight === wanted.weight : Math.max(1, selector.weight) >= wanted.weight) &&
    wanted.classes.every((name) => selector.classes.includes(name))
  );
}

/** The outcome for each selector of the conditions. `dir` is the element's attribute of that name. */
export function outcomes(
  found: Found[],
  property: string,
  { selectors, holdFor }: Conditions,
  dir?: string,
): Outcome[] {
  const ranked = [...found].sort(strength);
  // The element's plain declarations set its flow under a modifier or a query too.
  const plain = ranked.filter(
    ({ selector, rule }) => selector.shape === "&" && rule.atRules.every(({ name }) => name === "layer"),
  );
  return selectors.map((wanted) => {
    const candidates = ranked.filter(({ selector }) => isWanted(selector, wanted));
    const applies = ({ rule }: Found): boolean => holdFor(rule);
    const declared = (name: string): string | undefined =>
      inForce([...plain, ...candidates.filter((each) => each.property === name && applies(each))], name)
        ?.value;
    const flow = flowOf(
      declared("writing-mode"),
      declared("direction") ?? DIRECTION_IN_SELECTOR.exec(wanted.shape)?.[1] ?? dir,
    );
    // A query that a device can't decide is an error only where it bears on the property.
    const rivals = candidates.filter((each) => sharedLonghands(property, each.property, flow).length);
    return { winner: inForce(rivals.filter(applies), property, flow), rivals };
  });
}
