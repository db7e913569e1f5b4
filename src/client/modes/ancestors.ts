import { splitModes } from "../../theme/modes/settings";

/** The elements around an element, from `<html>` in. A shadow root's host counts as its parent. */
export function ancestorsOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as Partial<ShadowRoot> | null)?.host;
  return parent ? [...ancestorsOf(parent), parent] : [];
}

/** Whether any element around an element matches a selector, even outside its shadow root or its frame. */
function isInside(element: Element, selector: string): boolean {
  const frame = element.ownerDocument.defaultView?.frameElement;
  const isOwnFrame = frame && element.ownerDocument !== document;
  return (
    ancestorsOf(element).some((each) => each.matches(selector)) || (!!isOwnFrame && isInside(frame, selector))
  );
}

/** Those of the scopes' modes that no element around an element names, because a portal has left those behind. */
export function lostModes(element: Element, attribute: string, modes: string | undefined): string {
  return splitModes(modes)
    .filter((name) => !isInside(element, `[${attribute}~="${name}"]`))
    .join(" ");
}
