import { fail } from "../messages/fail";
import type { Props as AnyProps } from "../styles/pieces";
import type { Extracted } from "./mixin/extracted";
import type { Mixin } from "./mixin/mixinTypes";

/**
 * Gives the class names of an extracted mixin, for an element that isn't a styled component. It throws on a
 * mixin that wasn't extracted.
 *
 * @example
 * ```tsx
 * import { classNames } from "styled-foundry";
 * import { button } from "./Button";
 *
 * // In development: class="button_k3x9a1f2 button-tone-danger_k3x9a1f2 …"
 * export const Overdue = () => <a className={classNames(button, { tone: "danger" })}>Overdue</a>;
 * ```
 *
 * @see The manual: docs/extraction.md#class-names-alone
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
      "this is no extracted mixin. Define it at the top level of a module, and build with the extractStyles plugin " +
        "of styled-foundry/extract. Without inPlace, export it from a *.styles.ts module. The build names whatever it leaves at run time.",
    );
  return choose((props ?? {}) as AnyProps);
}
