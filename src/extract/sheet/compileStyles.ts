import { addTo } from "../../data/listMaps";
import { quote } from "../../messages/quote";
import type { Follower } from "./read/branching";
import { collectEntries, type Collected, type Styles } from "./read/collectEntries";
import { attempt, NotStatic, refuseAssets, UNKNOWN_ID } from "./read/NotStatic";
import type { Reading } from "./read/Speller";
import {
  asWritten,
  compileRules,
  namesAnotherInstance,
  namesRunTimeId,
  SELF,
  wrap,
  type Rule,
} from "./write/compileRules";
import { mixesTransforms } from "./write/keptApart";
import { compileKeyframes } from "./write/keyframes";
import { malformedIn } from "./write/malformed";
import { effectsOf, isPlain, mayTie } from "./write/ties";
import { relativeUrlIn, replaceAssetUrls } from "./write/urls";

/** A definition's styles as rules that have no classes yet. */
export interface CompiledStyles extends Omit<Collected, "text" | "keyframes" | "responsiveSpans"> {
  rules: Rule[];
  /** Keyframes and the like, which several definitions may share. */
  globals: string[];
  /** Whether a selector such as `& + &` needs classes that no other component has. */
  needsOwnClasses: boolean;
  /** What its classes are named after. Its shape stays as it is, so that an upgrade renames no class. */
  content: () => unknown[];
}

/** Throws where some CSS would mean something else in a stylesheet of the bundler's. */
export function checkCss(css: string, label: string, { isInPlace, takesAssets }: Reading): void {
  const url = relativeUrlIn(css);
  if (url) throw new NotStatic(`${label} has the address ${quote(url)}, which is relative to the page`);
  refuseAssets(takesAssets ? replaceAssetUrls(css, () => "") : css, label);
  if (isInPlace && css.includes("@keyframes") && mixesTransforms(css))
    throw new NotStatic(
      `${label} has a keyframe with both transform and translate, rotate or scale, which a minifier merges`,
    );
  const malformed = isInPlace && malformedIn(css);
  if (malformed)
    throw new NotStatic(
      `${label} has ${quote(asWritten(malformed))}, which a minifier may refuse as invalid CSS`,
    );
}

/**
 * An element has a class per entry, so no class can say that two elements have the same styles, unless there is only one. But
 * for a selector such as `& + &`, styled-components writes the component's id. That is as good as the class of the base.
 */
function canNameInstances(
  { owner, selectors }: Rule,
  selector: string,
  { owners, sheetVariants }: Collected,
): boolean {
  const takesId = selector === selectors[0] && selector.startsWith(SELF) && selector.endsWith(SELF);
  return !sheetVariants.length || (takesId && !owners[owner]!.conditions.length);
}

function checkRule(rule: Rule, collected: Collected, reading: Reading): void {
  const { label } = collected.owners[rule.owner]!;
  for (const selector of rule.selectors) {
    const written = quote(asWritten(selector));
    if (namesAnotherInstance(selector) && !(reading.isInPlace && canNameInstances(rule, selector, collected)))
      throw new NotStatic(`${label} has the selector ${written}, which needs the instance's own class`);
    if (namesRunTimeId(selector))
      throw new NotStatic(
        `${label} selects a component whose class is made at run time. Give that one a componentId`,
      );
    if (reading.isInPlace && /&[\w-]/.test(asWritten(selector)))
      throw new NotStatic(`${label} has the selector ${written}, which adds to the name of its class`);
  }
  checkCss(wrap(rule.atRules, `${rule.selectors.join()}{${rule.declarations}}`), label, reading);
}

/** An at-rule such as `@keyframes` is for the whole page, so no class can choose among its forms. */
function checkChosenGlobals(globals: string[], globalOwners: number[][], { owners }: Collected): void {
  const conditionsByName = new Map<string, string[]>();
  globals.forEach((css, index) => {
    const isRepeat = globals.indexOf(css) < index;
    for (const owner of isRepeat ? [] : globalOwners[index]!)
      addTo(
        conditionsByName,
        /@keyframes [^{]+/.exec(css)?.[0] ?? css,
        JSON.stringify(owners[owner]!.conditions),
      );
  });
  if ([...conditionsByName.values()].some((conditions) => new Set(conditions).size > 1))
    throw new NotStatic(
      "its props choose what is inside an at-rule such as @keyframes. Choose among whole keyframes instead",
    );
}

/**
 * Given a responsive prop, a mixin writes queries, and those come after the plain declarations of the template around it. Given
 * a plain one, it doesn't. A stylesheet has one order for both.
 */
function checkResponsiveMixins(rules: Rule[], { responsiveSpans }: Collected): void {
  for (const { start, end, isNested } of responsiveSpans) {
    const inside = rules.filter(({ owner }) => owner >= start && owner < end);
    const passed = rules.filter((rule) =>
      rule.owner < start ? !isPlain(rule) : rule.owner >= end && (isNested || isPlain(rule)),
    );
    if (mayTie(effectsOf(inside), effectsOf(passed)))
      throw new NotStatic(
        "the template and a responsive mixin in it set one property, and which wins depends on the props. " +
          "Move that declaration into the mixin",
      );
  }
}

/**
 * The id of a component that has only a `displayName` is that name and a hash, which differs between releases of styled-components.
 * Where the component's own file isn't compiled, only the name can select it.
 */
function selectByName(text: string): string {
  return text.replace(new RegExp(`\\.([\\w-]+-)${UNKNOWN_ID}`, "g"), ':is([class^="$1"],[class*=" $1"])');
}

/** Compiles a mixin or a template. It throws `NotStatic` where a stylesheet can't give the same page. */
export function compileStyles(styles: Styles, reading: Reading): CompiledStyles {
  const collected = collectEntries(styles, reading);
  const { text, keyframes, responsiveSpans, ...kept } = collected;
  const {
    rules,
    globals: written,
    globalOwners,
  } = compileRules(reading.isInPlace ? text : selectByName(text));
  const globals = [...written, ...[...keyframes].map(compileKeyframes)].filter(Boolean);
  for (const rule of rules) checkRule(rule, collected, reading);
  for (const css of globals) checkCss(css, "an at-rule", reading);
  if (reading.isInPlace) checkChosenGlobals(written, globalOwners, collected);
  checkResponsiveMixins(rules, collected);
  const needsOwnClasses = rules.some(({ selectors }) => selectors.some(namesAnotherInstance));
  const joined = ({ owner, atRules, selectors, declarations }: Rule): object => ({
    owner,
    atRules,
    selector: selectors.join(),
    declarations,
  });
  const { sheetVariants, owners } = kept;
  const content = (): unknown[] => [sheetVariants, owners, { rules: rules.map(joined), globals: written }];
  return { ...kept, rules, globals, needsOwnClasses, content };
}

/** The rules that styles are known to have, whatever the functions give that can't be followed. */
export function knownRules(styles: Styles, follower: Follower): Rule[] {
  const reading = { isInPlace: true, skipsFunctions: true };
  const followed = attempt(() => collectEntries(styles, { ...reading, follower }));
  return compileRules((followed.reason === undefined ? followed : collectEntries(styles, reading)).text)
    .rules;
}
