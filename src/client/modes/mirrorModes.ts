import { modesByAttribute } from "../../theme/modes/pageThemes";
import { SYSTEM } from "../../theme/modes/settings";
import { ancestorsOf, lostModes } from "./ancestors";
import { nestModes } from "./nestModes";
import { overridesIn, type ScopeModes } from "./ScopeContext";

/**
 * Keeps the root of a frame or a shadow tree in the modes and the overrides around its host, since selectors don't cross
 * that boundary. A mode attribute among `props` is its own. It returns a function that stops.
 */
export function mirrorModes(host: Element, root: Element, props: object, scopes: ScopeModes): () => void {
  function update(): void {
    for (const [attribute, settings] of modesByAttribute()) {
      const own = (props as Partial<ScopeModes>)[attribute];
      const [page, ...ancestors] = ancestorsOf(host).map((each) => each.getAttribute(attribute));
      // The scopes stand in for the ancestors that a portal left behind.
      const inner = [lostModes(host, attribute, scopes[attribute]), ...ancestors];
      // With no axes, a page with no attribute follows the system, and an island in it still does.
      const modes = settings.axes.length
        ? nestModes(settings, [page, ...inner, own])
        : (own ?? nestModes(settings, [page ?? (inner.some(Boolean) ? SYSTEM : ""), ...inner]));
      if (!modes) root.removeAttribute(attribute);
      else if (root.getAttribute(attribute) !== modes) root.setAttribute(attribute, modes);
    }
  }
  const observer = new MutationObserver(update);
  for (const tree of new Set([host.ownerDocument, host.getRootNode()])) {
    observer.observe(tree, { subtree: true, attributeFilter: [...modesByAttribute().keys()] });
  }
  update();
  for (const [attribute, id] of overridesIn(scopes)) root.setAttribute(attribute, id);
  return () => {
    observer.disconnect();
    for (const [attribute] of overridesIn(scopes)) root.removeAttribute(attribute);
  };
}
