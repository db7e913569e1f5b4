import { acceptsProp } from "../../helpers/dom/attributes";
import { stableId, type NameOptions } from "../../helpers/spec/componentSpec";
import type { Extracted } from "../../variants/mixin/extracted";
import type { MixinMembers } from "../../variants/mixin/mixinMembers";
import { componentOf } from "./renderer/componentOf";

/** `withVariants` for the commonest case: a tag, and variants of which none reaches it. It needs half the code. */
export function tagWithVariants(tag: string, mixin: MixinMembers & Extracted, options: NameOptions): object {
  const { "~classNames": choose, ...members } = mixin;
  const id = stableId(options)!;
  const filter = (prop: string, target: unknown): boolean =>
    !members.variantKeys.includes(prop) && (prop === "children" || acceptsProp(target, prop));
  const recipe = { target: tag, attrs: [], className: id, choosers: [choose!], filter };
  return Object.assign(componentOf(recipe, id, options.displayName), members);
}
