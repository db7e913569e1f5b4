import { variantComponent } from "../../helpers/component/variantComponent";
import type { AnyMixin } from "../../variants/mixin/createMixin";
import { createComponent } from "./renderer/createComponent";

export function withVariants(target: unknown, mixin: AnyMixin, options: object = {}): object {
  return variantComponent(createComponent, "withVariants", target, mixin, options);
}
