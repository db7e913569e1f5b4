import { useContext } from "react";
import { fail } from "../../messages/fail";
import { checkedFormOf, type CheckedTheme } from "../../theme/defined/checkTheme";
import {
  CHANGES_MARK,
  overrideFormOf,
  scopeAttribute,
  STYLE_MARK,
  type Change,
  type MergedTheme,
} from "../../theme/defined/overrideForm";
import { splitModes } from "../../theme/modes/settings";
import { mergeChanges } from "../../theme/override/layer/mergeChanges";
import { overrideStyles, watchOverrideStyles } from "./overrideStyles";
import { ScopeListContext } from "./ScopeContext";
import { useStoreValue } from "./useStoreValue";

const subscribe = (listener: () => void): (() => void) => watchOverrideStyles(document, listener);

/** The changes of the override that the whole page has, as JSON, or nothing. */
function changesOnPage(attribute: string): string {
  const styles = overrideStyles(document).filter((style) => style.getAttribute(STYLE_MARK) === attribute);
  return styles.flatMap((style) => style.getAttribute(CHANGES_MARK) ?? []).pop() ?? "";
}

// Only a browser gets here, and its components all share the page's one override.
const onPage = /* @__PURE__ */ new WeakMap<CheckedTheme, [json: string, merged: MergedTheme]>();

function withChanges(house: CheckedTheme, json: string): MergedTheme {
  // The style may be of another theme with the same prefix, or of another version of this one.
  const fits = ({ key, keys }: Change): boolean =>
    !!house.model.tokenAt(keys.join("."))?.variable &&
    splitModes(key).every((mode) => house.settings.modeNames.includes(mode));
  if (onPage.get(house)?.[0] !== json)
    onPage.set(house, [json, mergeChanges(house, (JSON.parse(json) as Change[]).filter(fits))]);
  return onPage.get(house)![1];
}

/** A theme with the override that applies: the nearest scope's, or else the one that is given, or else the page's. */
export function useOverridden(theme: object): MergedTheme {
  const given = overrideFormOf(theme);
  const house =
    given?.house ??
    checkedFormOf(theme) ??
    fail("useTokens", "pass the result of defineTheme, not its `theme`.");
  const scoped = useContext(ScopeListContext).filter(({ override }) => override?.house === house);
  const json = useStoreValue(subscribe, () => changesOnPage(scopeAttribute(house)), "");
  return (scoped.pop()?.override ?? given)?.merged() ?? (json ? withChanges(house, json) : house);
}
