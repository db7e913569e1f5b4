import { fail } from "../../messages/fail";
import { oneOf, quote } from "../../messages/quote";
import type { AnyMixin } from "../../variants/mixin/createMixin";
import { membersOf } from "../../variants/mixin/mixinMembers";
import type { ComponentSpec, VariantComponentOptions } from "../spec/componentSpec";
import { forwardedAttrs, forwardedVariants, variantFilter } from "../spec/forwardedVariants";
import { mixinStyles } from "../spec/mixinStyles";
import type { Build } from "../spec/renderer";

function checkArguments(helperName: string, mixin: AnyMixin | undefined, forward: readonly string[]): void {
  if (!mixin?.variantKeys) fail(helperName, "pass a mixin that componentVariants made.");
  for (const name of forward) {
    if (!mixin.variantKeys.includes(name))
      fail(helperName, `forward names no variant ${quote(name)}. ${oneOf(mixin.variantKeys)}`);
    if (name[0] === "$") fail(helperName, `${quote(name)} is transient. Drop the $ to forward it.`);
  }
}

/** Builds the component. `adapt` lets a slot add its own attrs and styles. */
export function variantComponent(
  build: Build,
  helperName: string,
  target: unknown,
  mixin: AnyMixin,
  { forward = [], ...names }: VariantComponentOptions<string>,
  adapt = (spec: ComponentSpec): ComponentSpec => spec,
): object {
  if (process.env.NODE_ENV !== "production") checkArguments(helperName, mixin, forward);
  const { variantKeys } = mixin;
  const forwarded = forwardedVariants(variantKeys, forward);
  const spec = adapt({
    ...names,
    shouldForwardProp: variantFilter(variantKeys, forward, target),
    attrs: forwarded.length ? [forwardedAttrs(mixin, forwarded)] : [],
    ...mixinStyles(mixin),
    variantKeys,
  });
  return Object.assign(build(helperName, target, spec), membersOf(mixin));
}
