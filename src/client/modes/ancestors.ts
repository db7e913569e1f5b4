/** The elements around an element, from `<html>` in. A shadow root's host counts as its parent. */
export function ancestorsOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as Partial<ShadowRoot> | null)?.host;
  return parent ? [...ancestorsOf(parent), parent] : [];
}

/** Whether any element around an element matches a selector, even outside its shadow root or its frame. */
export function isInside(element: Element, selector: string): boolean {
  const frame = element.ownerDocument.defaultView?.frameElement;
  const isOwnFrame = frame && element.ownerDocument !== document;
  return (
    ancestorsOf(element).some((each) => each.matches(selector)) || (!!isOwnFrame && isInside(frame, selector))
  );
}
