import { isGroup, member } from "../../data/groups";
import { quote } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";
import type { Props } from "../../styles/pieces";
import type { AnyMixin } from "../../variants/mixin/createMixin";
import { fillDefaults } from "../attrs/fillDefaults";
import type { AttrsStep } from "../attrs/mergeAttrs";
import { acceptsProp, isBuiltInTag } from "../dom/attributes";

/** The boolean attributes that a variant of the same name sets, and the tags that have each. */
const BOOLEAN_ATTRIBUTES = {
  disabled: /^(button|fieldset|input|link|optgroup|option|select|textarea)$/,
  checked: /^input$/,
  required: /^(input|select|textarea)$/,
  readOnly: /^(input|textarea)$/,
  selected: /^option$/,
  multiple: /^(input|select)$/,
  open: /^(details|dialog)$/,
  hidden: /./,
};

/** The names of variants that reach the target without being in `forward`. */
export type AttributeName = keyof typeof BOOLEAN_ATTRIBUTES | `aria-${string}` | `data-${string}`;

/** The variants that reach the target. */
export function forwardedVariants(names: string[], forward: readonly string[]): string[] {
  return names.filter(
    (name) => forward.includes(name) || /^(aria|data)-/.test(name) || member(BOOLEAN_ATTRIBUTES, name),
  );
}

const MAX_KNOWN_PROPS = 200;

/** The `shouldForwardProp` of a component with variants. */
export function variantFilter(
  names: string[],
  forward: readonly string[],
  ownTarget: unknown,
): (prop: string, target: unknown) => boolean {
  const forwarded = forwardedVariants(names, forward);
  function passes(prop: string, target: unknown): boolean {
    if (!names.includes(prop)) return acceptsProp(target, prop);
    if (!forwarded.includes(prop)) return false;
    // `forward` speaks for the component's own target, and not for a tag that `as` brings.
    if (!isBuiltInTag(target) || (target === ownTarget && forward.includes(prop))) return true;
    return (
      (member(BOOLEAN_ATTRIBUTES, prop) as RegExp | undefined)?.test(target) ?? acceptsProp(target, prop)
    );
  }
  // Every render asks of every prop, and nearly always for the component's own target.
  const known = new Map<string, boolean>();
  return (prop, target) =>
    target === ownTarget && known.size < MAX_KNOWN_PROPS
      ? (known.get(prop) ?? known.set(prop, passes(prop, target)).get(prop)!)
      : passes(prop, target);
}

/** Attrs that give each forwarded variant one plain value, with its default applied. */
export function forwardedAttrs(mixin: AnyMixin, names: string[]): AttrsStep {
  return (props) => {
    const plain: Props = {};
    const defaults: Props = {};
    for (const name of names) {
      const value = props[name];
      const fallback = mixin.defaultVariants[name];
      // A variant that is off leaves the target its own value, such as a `disabled` from its group.
      const isOff = fallback === null || (fallback === false && member(BOOLEAN_ATTRIBUTES, name));
      if (!isOff) defaults[name] = fallback;
      if (isGroup(value)) {
        plain[name] = value.base ?? fallback ?? null;
        if (process.env.NODE_ENV !== "production") {
          warnOnce(
            mixin,
            name,
            () =>
              `withVariants: ${quote(name)} reaches the target, so it can't be responsive. Its base is used. Pass a plain value.`,
          );
        }
      }
    }
    return Object.assign(fillDefaults(props, defaults), plain);
  };
}
