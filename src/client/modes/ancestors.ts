/** The elements around an element, from `<html>` in. A shadow root's host counts as its parent. */
export function ancestorsOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as Partial<ShadowRoot> | null)?.host;
  return parent ? [...ancestorsOf(parent), parent] : [];
}
