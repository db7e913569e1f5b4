import type { ReactElement } from "react";
import { isVersion6 } from "./versions";

type Props = Record<string, unknown>;
type Render = (props: Props, ref: unknown) => ReactElement<Props>;

/**
 * Changes the element that a styled component renders, with no component around it. An extension made by
 * `styled()` has a render function of its own, and so doesn't inherit the change.
 */
export function afterRender(
  component: object,
  change: (element: ReactElement<Props>, props: Props) => ReactElement<Props>,
): void {
  // A component is a `forwardRef` in version 6, and a `memo` in version 7.
  const key = isVersion6() ? "render" : "type";
  const members = component as Record<typeof key, Render>;
  const render = members[key];
  members[key] = (props, ref) => change(render(props, ref), props);
}
