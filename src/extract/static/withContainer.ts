import { containerComponent } from "../../helpers/component/containerComponent";
import type { NameOptions } from "../../helpers/spec/componentSpec";
import { staticRenderer } from "./renderer/staticRenderer";

export function withContainer(target: unknown, options?: NameOptions): object {
  return containerComponent(staticRenderer, target, options);
}
