import { isUnderRewritingManager } from "../../bridge/sheetManager";
import { warnOnce } from "../../messages/warn";
import type { ClassesOf } from "../../variants/mixin/extracted";
import { checkOrder, type Instance, type Named } from "./checkOrder";
import { rulesByClass } from "./sheetRules";

interface Watched extends Omit<Instance, "names"> {
  /** The `class` attributes that have been checked. */
  checked: Set<string | null>;
}

// The keys are the components' ids, so a hot reload replaces a component.
const watched = /* @__PURE__ */ new Map<string, Watched>();
const idsWithoutRules = /* @__PURE__ */ new Set<string>();

/** Checks each `class` attribute once. The stylesheets are read only where there is a new one. */
function checkPage(page: Document): void {
  const fresh: Instance[] = [];
  for (const [id, { checked, ...known }] of watched) {
    for (const element of page.getElementsByClassName(id)) {
      const text = element.getAttribute("class");
      if (!checked.has(text)) fresh.push({ ...known, names: [...element.classList] });
      checked.add(text);
    }
  }
  if (!fresh.length) return;
  const rules = rulesByClass(page, new Set(fresh.flatMap(({ names }) => names)));
  for (const instance of fresh) checkOrder(instance, rules, idsWithoutRules);
}

/** A render may be committed much later, as behind Suspense, so the page's changes set the check off. */
function observe(page: Document): void {
  let frame: number | undefined;
  const schedule = (): void => {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      checkPage(page);
    });
  };
  new MutationObserver(schedule).observe(page, {
    subtree: true,
    childList: true,
    attributeFilter: ["class"],
  });
  schedule();
}

function warnOfManager({ displayName }: Named): void {
  warnOnce(
    warnOfManager,
    "manager",
    () =>
      `<${displayName}> is extracted, so the plugins and the namespace of a StyleSheetManager don't change its styles. ` +
      "Use a PostCSS plugin in their place, or leave its file out of include.",
  );
}

/** Notes a component that has no rules at run time. */
export function noteWithoutRules({ styledComponentId }: Named): void {
  idsWithoutRules.add(styledComponentId!);
}

/**
 * An extracted stylesheet stands wholly before or after styled-components' rules, which can change what wins. This has the browser
 * look for such elements. It also reports a `StyleSheetManager` that would have rewritten the styles.
 */
export function watchOrder(classes: ClassesOf, getComponent: () => Named): ClassesOf {
  // A simulated DOM has no `fonts`. It has no true cascade either, and may be gone by the next frame.
  if (typeof document === "undefined" || !document.fonts) return classes;
  const seen = {
    extracted: new Set<string>(),
    supplied: new Set<string>(),
    checked: new Set<string | null>(),
  };
  return (props) => {
    const isRewritten = isUnderRewritingManager();
    const own = classes(props);
    if (!own) return own;
    for (const name of own.split(" ")) seen.extracted.add(name);
    for (const name of (props.className as string | undefined)?.split(" ") ?? []) seen.supplied.add(name);
    if (!watched.size) observe(document);
    const component = getComponent();
    if (isRewritten) warnOfManager(component);
    watched.set(component.styledComponentId!, { component, ...seen });
    return own;
  };
}
