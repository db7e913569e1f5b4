import { attrsComponent } from "../../helpers/component/attrsComponent";
import type { NameOptions } from "../../helpers/spec/componentSpec";
import { staticRenderer } from "./renderer/staticRenderer";

export function withAttrs(target: unknown, attrs: unknown, options?: NameOptions): object {
  return attrsComponent(staticRenderer, target, attrs, options);
}
