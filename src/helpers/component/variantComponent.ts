import { oneOf, quote } from "../../messages/quote";
import { refuse } from "../../messages/refuse";
import type { AnyMixin } from "../../variants/mixin/createMixin";
import type { VariantComponentOptions } from "./componentTypes";
import { forwardedAttrs, forwardedVariants, variantFilter } from "./forwardedVariants";
import type { ComponentSpec } from "./componentSpec";
import { namedComponent } from "./namedComponent";

/** Builds the component. `adapt` lets a slot add its own attrs and styles. */
export function variantComponent(
  helperName: string,
  target: unknown,
  mixin: AnyMixin,
  { forward = [], ...names }: VariantComponentOptions<string>,
  adapt = (spec: ComponentSpec): ComponentSpec => spec,
): object {
  if (!mixin?.variantKeys)
    refuse(
      helperName,
      mixin,
      process.env.NODE_ENV !== "production" && "pass a mixin that componentVariants made.",
    );
  const { variantKeys, variantMap, defaultVariants, splitVariantProps } = mixin;
  for (const name of forward) {
    if (!variantKeys.includes(name))
      refuse(
        helperName,
        name,
        process.env.NODE_ENV !== "production" &&
          `forward names no variant ${quote(name)}. ${oneOf(variantKeys)}`,
      );
    if (name[0] === "$")
      refuse(
        helperName,
        name,
        process.env.NODE_ENV !== "production" && `${quote(name)} is transient. Drop the $ to forward it.`,
      );
  }
  const forwarded = forwardedVariants(variantKeys, forward);
  const spec = adapt({
    ...names,
    shouldForwardProp: variantFilter(variantKeys, forward, target),
    attrs: forwarded.length ? [forwardedAttrs(mixin, forwarded)] : [],
    styles: mixin,
  });
  return Object.assign(namedComponent(helperName, target, spec), {
    variantKeys,
    variantMap,
    defaultVariants,
    splitVariantProps,
  });
}
