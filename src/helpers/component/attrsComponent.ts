import type { ComponentType } from "react";
import { isGroup } from "../../data/groups";
import { warnOfUnknownOptions } from "../../messages/checkOptions";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import type { Props } from "../../styles/pieces";
import { attrsWrapper } from "../attrs/attrsWrapper";
import { computedAttrs, defaultAttrs } from "../attrs/mergeAttrs";
import { styledAttrs } from "../attrs/styledAttrs";
import { NAME_OPTIONS, type NameOptions } from "../spec/componentSpec";
import type { Renderer } from "../spec/renderer";

/** Builds a component that supplies props, and has no rules of its own. */
export function attrsComponent(
  { build, foldableOf, useTheme }: Renderer,
  target: unknown,
  attrs: unknown,
  options: NameOptions = {},
): object {
  if (typeof attrs !== "function" && !isGroup(attrs)) {
    fail("withAttrs", `the attrs must be an object or a function, not ${quote(attrs)}.`);
  }
  if (process.env.NODE_ENV !== "production") warnOfUnknownOptions("withAttrs", options, NAME_OPTIONS);
  const step = isGroup(attrs) ? defaultAttrs(attrs) : computedAttrs(attrs as () => Props);
  if (!target || typeof target === "string" || foldableOf(target))
    return build("withAttrs", target, { ...options, attrs: [styledAttrs(step)] });
  return attrsWrapper(target as ComponentType<Props>, step, options?.displayName, useTheme);
}
