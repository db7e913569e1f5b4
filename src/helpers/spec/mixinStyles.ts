import { hasContext } from "../../bridge/optionalContext";
import type { AnyMixin } from "../../variants/mixin/createMixin";
import type { Extracted } from "../../variants/mixin/extracted";
import type { ComponentSpec } from "./componentSpec";

/** The styles of a component with variants. Its base is a class of its own, so that a page gets it once. */
export function mixinStyles(
  mixin: AnyMixin & Extracted,
): Pick<ComponentSpec, "sharedStyles" | "styles" | "classes" | "addClasses"> {
  const { "~classNames": classes, "~addClasses": addClasses, "~styles": own } = mixin;
  if (addClasses && !own) return { classes, addClasses };
  // In a Server Component, styled-components lowers the specificity of the earlier class, which would change what wins.
  const [sharedStyles, styles = own ?? mixin] = (hasContext() && mixin["~split"]?.()) || [];
  return { sharedStyles, styles };
}
