import type { Deprecations } from "../../data/deprecations";
import { isGroup, member, type Group } from "../../data/groups";
import { oneOf, quote } from "../../messages/quote";
import { refuse } from "../../messages/refuse";
import { compileEntry } from "../../styles/flatten";
import type { Piece } from "../../styles/pieces";
import { atPosition, NONE, type Combination } from "./combination";
import { indexVariant, positionOf, type Variant } from "./indexVariant";
import { defineRanges, type Range } from "./ranges";

/** The arguments of one call of `componentVariants` or `extend`. */
export interface VariantConfig {
  variants: Record<string, Group>;
  base?: unknown;
  defaultVariants?: Group | undefined;
  compoundVariants?: readonly Group[] | undefined;
  responsive?: Group | undefined;
  containers?: Group | undefined;
  optional?: boolean | undefined;
  deprecated?: Deprecations | undefined;
}

/** An entry that is flattened when it is first asked for. */
export type LazyEntry = () => Piece[];

export interface Compound {
  /** Pairs of a variant's index and the positions that match. */
  conditions: [number, number[]][];
  entry: LazyEntry;
}

/** A mixin's configs as one checked and indexed definition. */
export interface Definition {
  variants: Variant[];
  /** Their names, with the configs hidden on the list for tools. */
  variantKeys: string[];
  defaultVariants: Group;
  declaredKeys: string[][];
  base: LazyEntry;
  hasBase: boolean;
  /** For each variant, the entry of each of its values. */
  entries: LazyEntry[][];
  compounds: Compound[];
  /** The ranges of the viewport, then those of a container. Present where the mixin has either. */
  ranges: Range[][] | undefined;
}

function lazyEntry(sources: () => unknown[]): LazyEntry {
  let pieces: Piece[] | undefined;
  return () => (pieces ??= sources().flatMap(compileEntry));
}

/** The keys of the variants, or else those of the one variant that is named. */
function keysAcross(helperName: string, groups: unknown[], name?: string): string[] {
  const keys = groups.flatMap((group) =>
    isGroup(group) && !Array.isArray(group)
      ? Object.keys(group)
      : refuse(
          helperName,
          group,
          process.env.NODE_ENV !== "production" &&
            `${name === undefined ? "variants" : quote(name)} must be an object of values.`,
        ),
  );
  return [...new Set(keys)];
}

export function compileDefinition(helperName: string, configs: VariantConfig[]): Definition {
  const names = keysAcross(
    helperName,
    configs.map((config) => config.variants),
  );
  const indexOf = (name: string, option: string): number =>
    names.includes(name)
      ? names.indexOf(name)
      : refuse(
          helperName,
          name,
          process.env.NODE_ENV !== "production" &&
            `${option} names no variant ${quote(name)}. ${oneOf(names)}`,
        );

  const givenDefaults = configs
    .flatMap((config) => Object.entries(config.defaultVariants ?? {}))
    .filter(([, value]) => value !== undefined);
  for (const [name] of givenDefaults) indexOf(name, "defaultVariants");
  const defaults = Object.fromEntries(givenDefaults);

  const maps = names.map((name) => configs.map((config) => member(config.variants, name) ?? {}));
  const declaredKeys = names.map((name, index) => keysAcross(helperName, maps[index]!, name));
  const isOptional = configs.some((config) => config.optional);
  const variants = names.map((name, index) => {
    const variant = indexVariant(helperName, name, declaredKeys[index]!, member(defaults, name));
    if (isOptional && !variant.positions.has(undefined)) {
      variant.positions.set(undefined, NONE).set(null, NONE);
      defaults[name] = null;
    }
    return variant;
  });

  // A library has many compounds, and checks them all as it loads. So this copies nothing.
  function toCompound(compound: Group): Compound {
    const conditions: Compound["conditions"] = [];
    for (const name in compound) {
      const given = compound[name];
      if (name === "css" || given === undefined) continue;
      const index = indexOf(name, "compoundVariants");
      const values = Array.isArray(given) ? given : [given];
      conditions.push([index, values.map((value) => positionOf(variants[index]!, value, "compound's"))]);
    }
    return { conditions, entry: lazyEntry(() => [compound.css]) };
  }

  const rangesOf = (option: "responsive" | "containers", prefix: string): Range[] =>
    defineRanges(helperName, Object.assign({}, ...configs.map((config) => config[option])), prefix);

  return {
    variants,
    variantKeys: Object.defineProperty(names, "~configs", { value: configs }),
    defaultVariants: defaults,
    declaredKeys,
    hasBase: configs.some((config) => config.base),
    base: lazyEntry(() => configs.map((config) => config.base)),
    entries: variants.map(({ values }, index) =>
      values.map((value) => lazyEntry(() => maps[index]!.map((map) => member(map, String(value))))),
    ),
    compounds: configs.flatMap((config) => config.compoundVariants ?? []).map(toCompound),
    ranges: configs.some((config) => config.responsive ?? config.containers)
      ? [rangesOf("responsive", ""), rangesOf("containers", "@")]
      : undefined,
  };
}

/** The variants' and then the compounds' styles for a combination, without the base. */
export function piecesFor({ entries, compounds }: Definition, combination: Combination): Piece[] {
  const pieces = combination.flatMap((position, index) => atPosition(entries[index]!, position)?.() ?? []);
  for (const { conditions, entry } of compounds) {
    if (conditions.every((condition) => condition[1].includes(combination[condition[0]]!)))
      pieces.push(...entry());
  }
  return pieces;
}
