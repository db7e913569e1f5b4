import { isGroup, member, type Group } from "../../data/groups";
import { fail } from "../../messages/fail";
import { oneOf, quote } from "../../messages/quote";
import { EVERY_SLOT } from "../../styles/everySlot";
import type { VariantConfig } from "../definition/compileDefinition";
import { createMixin } from "./createMixin";
import { withExtend } from "./mixinMembers";

/** One slot's share of a config whose styles are given per slot. */
function configFor(
  helperName: string,
  slot: string,
  slots: readonly string[],
  config: VariantConfig,
): VariantConfig {
  function mapValues(group: unknown, path: string, map: (value: unknown, path: string) => unknown): Group {
    if (!isGroup(group)) fail(helperName, `${path} must be an object, not ${quote(group)}.`);
    return Object.fromEntries(
      Object.entries(group).map(([key, value]) => [key, map(value, `${path}.${key}`)]),
    );
  }

  function pick(styles: unknown, path: string): unknown {
    if (!styles) return undefined;
    if (typeof styles === "function" && EVERY_SLOT in styles) return styles;
    if (!isGroup(styles) || Array.isArray(styles))
      fail(helperName, `${path} must give its styles per slot. ${oneOf(slots)}`);
    const unknown = Object.keys(styles).find((name) => !slots.includes(name));
    if (unknown !== undefined) fail(helperName, `${path} names no slot ${quote(unknown)}. ${oneOf(slots)}`);
    return member(styles, slot);
  }

  return {
    ...config,
    base: pick(config.base, "base"),
    variants: mapValues(config.variants, "variants", (values, path) =>
      mapValues(values, path, pick),
    ) as VariantConfig["variants"],
    compoundVariants: config.compoundVariants?.map((compound, index) => ({
      ...compound,
      css: pick(compound.css, `compoundVariants.${index}.css`),
    })),
  };
}

export function createFamily(helperName: string, slots: readonly string[], configs: VariantConfig[]): object {
  const family = Object.fromEntries(
    slots.map((slot) => {
      const own = configs.map((config) => configFor(helperName, slot, slots, config));
      return [slot, createMixin(helperName, own)];
    }),
  );

  function extend(
    variants: VariantConfig["variants"],
    { slots: added = [], ...options }: Group = {},
  ): object {
    if (!Array.isArray(added)) fail("extend", `slots must be a list of names, not ${quote(added)}.`);
    return createFamily(
      "extend",
      [...new Set<string>([...slots, ...added])],
      [...configs, { ...options, variants }],
    );
  }

  return slots.includes("extend") ? family : withExtend(family, extend);
}
