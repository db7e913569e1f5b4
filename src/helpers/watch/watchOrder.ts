import type { StyleFunction } from "../../styles/pieces";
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

/** Notes a component that only supplies props. */
export function noteWithoutRules({ styledComponentId }: Named): void {
  idsWithoutRules.add(styledComponentId!);
}

/**
 * An extracted stylesheet stands wholly before or after styled-components' rules, which can change what wins. This has the browser
 * look for such elements. An extracted mixin is known by the classes that its styles add to the props.
 */
export function watchOrder(styles: StyleFunction, getComponent: () => Named): StyleFunction {
  // A simulated DOM has no `fonts`. It has no true cascade either, and may be gone by the next frame.
  if (typeof document === "undefined" || !document.fonts) return styles;
  const extracted = new Set<string>();
  const checked = new Set<string | null>();
  return (props) => {
    const given = (props.className as string | undefined) ?? "";
    const result = styles(props);
    const all = (props.className as string | undefined) ?? "";
    if (all === given) return result;

    const component = getComponent();
    for (const name of all.slice(0, all.length - given.length).split(" ")) extracted.add(name);
    if (!watched.size) observe(document);
    watched.set(component.styledComponentId!, { component, extracted, checked });
    noteWithoutRules(component);
    return result;
  };
}
