import { watchStyles } from "../../theme/mistakes/watchStyles";
import { DEFINITION, type AnyMixin } from "../../variants/mixin/createMixin";
import type { Extracted } from "../../variants/mixin/extracted";
import { splitBase } from "../../variants/render/splitBase";
import { hasContext } from "../react/optionalContext";
import type { ComponentSpec } from "./componentSpec";

/** The styles of a component with variants. Its base is a class of its own, so that a page gets it once. */
export function mixinStyles(mixin: AnyMixin & Extracted): Pick<ComponentSpec, "sharedStyles" | "styles"> {
  const definition = mixin[DEFINITION];
  // In a Server Component, styled-components lowers the specificity of the earlier class, which would change what wins.
  if (!definition?.hasBase || !definition.variants.length || !hasContext())
    return { styles: mixin["~styles"] ?? mixin };
  const [sharedStyles, styles] = splitBase(definition).map((part) =>
    process.env.NODE_ENV !== "production" ? watchStyles(definition.variants[0]!.helperName, part) : part,
  );
  return { sharedStyles, styles };
}
