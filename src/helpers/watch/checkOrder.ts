import { countInner } from "../../bridge/classList";
import { quote } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";
import { disputedProperty, type ClassRule } from "./sheetRules";

export interface Named {
  displayName?: string | undefined;
  styledComponentId?: string;
}

/** An element of a component whose mixin is extracted. */
export interface Instance {
  component: Named;
  /** The element's classes, in their order. */
  names: string[];
  /** The classes that the mixin gives. */
  extracted: Set<string>;
  /** The classes that attrs gave before the mixin's. */
  supplied: Set<string>;
}

// A rule may name an id too, to refer to its component.
const COMPONENT_ID = /(^|-)s[cf]-/;

const comesLater = (sheet: ClassRule, runTime: ClassRule): boolean =>
  !sheet.isLayered && sheet.position > runTime.position;

/** Whether a target's rule wins, though the mixin's is as specific. A layer also loses to a less specific rule. */
function losesToTarget(sheet: ClassRule, target: ClassRule): boolean {
  if (!sheet.isLayered) return sheet.shape === target.shape && !comesLater(sheet, target);
  const [own, other] = [sheet, target].map(({ shape }) => shape.replaceAll("?", ""));
  return own === other && sheet.shape.length >= target.shape.length;
}

const beatsOuter = (sheet: ClassRule, outer: ClassRule): boolean =>
  sheet.shape === outer.shape && comesLater(sheet, outer);

/** Warns where the order of the stylesheets gives an element a value that it wouldn't have without extraction. */
export function checkOrder(
  instance: Instance,
  rules: Map<string, ClassRule[]>,
  idsWithoutRules: Set<string>,
): void {
  const { component, names, extracted, supplied } = instance;
  const rulesOf = (some: string[]): ClassRule[] => some.flatMap((name) => rules.get(name) ?? []);
  const own = rulesOf(names.filter((name) => extracted.has(name)));
  const runTime = names.filter(
    (name) =>
      !COMPONENT_ID.test(name) &&
      !idsWithoutRules.has(name) &&
      rules.get(name)?.some(({ isRunTime }) => isRunTime),
  );
  const isBeside = (name: string): boolean => idsWithoutRules.has(name) || supplied.has(name);
  const end = names.findIndex((name) => extracted.has(name));
  const inner = countInner({ names, withRules: runTime, isBeside }, component.styledComponentId!, end);

  function disputeWith(others: string[], isWrong: typeof beatsOuter): string | undefined {
    return rulesOf(others)
      .flatMap((other) =>
        own.filter((rule) => isWrong(rule, other)).map((rule) => disputedProperty(rule, other)),
      )
      .find(Boolean);
  }

  const lost = disputeWith(runTime.slice(0, inner), losesToTarget);
  if (lost) {
    warnOnce(
      component,
      "target",
      () =>
        `<${component.displayName}> has a target that is styled at run time, whose ${quote(lost)} beats the extracted mixin's. ` +
        "Without extraction the mixin wins. Extract the target too, or move its styles into the mixin's base.",
    );
  }
  const won = disputeWith(runTime.slice(inner), beatsOuter);
  if (won) {
    warnOnce(
      component,
      "late",
      () =>
        `<${component.displayName}> has an extracted stylesheet that loaded after styled-components' rules, so its ${quote(won)} beats ` +
        "that of the component that restyles it. Set the layer or the inPlace option of extractStyles, or import that stylesheet in your entry point.",
    );
  }
}
