import { fail } from "../messages/fail";
import type { Props as AnyProps } from "../theme/styles/pieces";
import type { Extracted } from "./mixin/extracted";
import type { Mixin } from "./mixin/mixinTypes";

/**
 * Gives the classes of an extracted mixin, for an element that is no styled component.
 *
 * @example
 * <a className={classNames(button, { tone: "danger" })} />
 * // In development: class="button_k3x9a1f button-tone-danger_k3x9a1f"
 */
export function classNames<Props, Breakpoint>(
  mixin: Mixin<Props, Breakpoint>,
  ...props: NoInfer<Record<never, never> extends Props ? [props?: Props] : [props: Props]>
): string;
export function classNames(mixin: unknown, props?: unknown): string {
  const choose =
    (mixin as Extracted | undefined)?.["~classNames"] ??
    fail(
      "classNames",
      "this is no extracted mixin. Export it from a *.styles.ts module, and build with the extractStyles plugin " +
        "of styled-foundry/extract. The build names any module that it leaves at run time.",
    );
  return choose((props ?? {}) as AnyProps);
}
