import type { Props } from "../../styles/pieces";
import { wrappedBy } from "../attrs/attrsWrapper";

// React Aria marks an item in no way but this message, which its render function holds in any build.
const ITEM_MESSAGE = "cannot be rendered outside a collection";

function isCollectionItem(component: object): boolean {
  // A `memo` keeps its component as `type`.
  const { render, type } = component as { render?: unknown; type?: object };
  const inner = wrappedBy(component)?.target ?? type;
  return inner ? isCollectionItem(inner) : String(render).includes(ITEM_MESSAGE);
}

/**
 * Makes the test for whether a target renders its children elsewhere in the tree, where a provider around the
 * target can't reach. An item of a React Aria collection does, and never looks at them. A component of the
 * user's that renders such an item is known by its `textValue`.
 */
export function movesChildren(target: object): (props: Props) => boolean {
  const isItem = isCollectionItem(target);
  return ({ textValue, asChild }) => isItem || (textValue !== undefined && !asChild);
}
