import { addId } from "../../bridge/folding";
import { addLastAttrs } from "../../bridge/lastAttrs";
import { watchOrder } from "../../helpers/watch/watchOrder";
import type { Extracted } from "../../variants/mixin/extracted";
import { keepSheetsFirst } from "./keepSheetsFirst";

/**
 * Finishes a component of a module that is compiled in place. `id` is the class by which stylesheets select it. A template that
 * was extracted also gives its `classes`, as text or as an extracted mixin. Only the code that `extractStyles` generates calls this.
 *
 * @see The manual: docs/extraction.md#the-generated-code
 */
export function compiledComponent<Component extends object>(
  component: Component,
  id?: string,
  classes?: string | object,
): Component {
  keepSheetsFirst();
  if (id) addId(component, id);
  if (classes && typeof classes === "string") addLastAttrs(component, () => ({ className: classes }));
  else if (classes) {
    const { "~classNames": choose, "~addClasses": addClasses } = classes as Required<Extracted>;
    addClasses(
      component,
      process.env.NODE_ENV !== "production" ? watchOrder(choose, () => component) : choose,
    );
  }
  return component;
}
