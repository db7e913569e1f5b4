import type { Declaration } from "../css/rules";
import { normalize } from "../css/text";
import { flowOf, toPhysical, type Flow } from "./flow";
import { isResetByAll, longhandsOf } from "../../css/properties/shorthands";

/** The longhands of a property that another sets too. With no flow, logical and physical ones stay apart. */
export function sharedLonghands(property: string, other: string, flow?: Flow): string[] {
  const place = (longhand: string): string => (flow ? toPhysical(longhand, flow) : longhand);
  const taken = longhandsOf(other).map(place);
  return longhandsOf(property).filter((each) =>
    other === "all" ? isResetByAll(each) : taken.includes(place(each)),
  );
}

/**
 * Whether a declaration only says another again under a second name, as `user-select` does after
 * `-webkit-user-select`. A prefixed one is meant for browsers that lack the other, so its value may differ.
 */
function restates(later: Declaration, { property, value }: Declaration, flow: Flow): boolean {
  const places = (name: string): string => String(longhandsOf(name).map((each) => toPhysical(each, flow)));
  return (
    places(later.property) === places(property) &&
    (property.startsWith("-webkit-") || normalize(later.value) === normalize(value))
  );
}

/**
 * The declaration of a property that is in force, among some that run from the weakest to the strongest.
 * There is none where stronger ones, alone or together, set every one of its longhands.
 */
export function inForce<Each extends Declaration>(
  declarations: Each[],
  property: string,
  flow = flowOf(),
): Each | undefined {
  const index = declarations.findLastIndex((each) => each.property === property);
  const own = declarations[index];
  if (!own) return undefined;
  const overridden = declarations
    .slice(index + 1)
    .filter((later) => !restates(later, own, flow))
    .flatMap((later) => sharedLonghands(property, later.property, flow));
  return longhandsOf(property).every((each) => overridden.includes(each)) ? undefined : own;
}
