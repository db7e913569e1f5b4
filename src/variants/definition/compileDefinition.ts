import { oneOf, quote } from "../../messages/quote";
import { refuse } from "../../messages/refuse";
import { isGroup, member, type Group } from "../../theme/tree/paths";
import { compileEntry, type Piece } from "../../theme/styles/pieces";
import { atPosition, type Combination } from "./combination";
import { indexVariant, positionOf, type Variant } from "./indexVariant";
import { defineRanges, type Range } from "./ranges";

/** The arguments of one call of `componentVariants` or `extend`. */
export interface VariantConfig {
  variants: Record<string, Group>;
  base?: unknown;
  defaultVariants?: Group | undefined;
  compoundVariants?: readonly Group[] | undefined;
  responsive?: Group | undefined;
}

interface Compound {
  /** Pairs of a variant's index and the positions that match. */
  conditions: [number, number[]][];
  pieces: Piece[];
}

/** A mixin's configs as one checked, flattened and indexed definition. */
export interface Definition {
  variants: Variant[];
  defaults: Group;
  declaredKeys: string[][];
  base: Piece[];
  /** For each variant, the entry of each of its values. */
  entries: Piece[][][];
  compounds: Compound[];
  /** Present where the mixin is responsive. */
  ranges: Range[] | undefined;
}

function keysAcross(helperName: string, what: string, groups: unknown[]): string[] {
  const keys = groups.flatMap((group) =>
    isGroup(group) && !Array.isArray(group)
      ? Object.keys(group)
      : refuse(
          helperName,
          group,
          process.env.NODE_ENV !== "production" && `${what} must be an object of values.`,
        ),
  );
  return [...new Set(keys)];
}

export function compileDefinition(helperName: string, configs: VariantConfig[]): Definition {
  const names = keysAcross(
    helperName,
    "variants",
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

  const givenDefaults = configs.flatMap((config) => definedEntries(config.defaultVariants));
  for (const [name] of givenDefaults) indexOf(name, "defaultVariants");
  const defaults = Object.fromEntries(givenDefaults);

  const maps = names.map((name) => configs.map((config) => member(config.variants, name) ?? {}));
  const declaredKeys = names.map((name, index) => keysAcross(helperName, quote(name), maps[index]!));
  const variants = names.map((name, index) =>
    indexVariant(helperName, name, declaredKeys[index]!, member(defaults, name)),
  );

  const toCompound = ({ css, ...conditions }: Group): Compound => ({
    pieces: compileEntry(css),
    conditions: definedEntries(conditions).map(([name, values]) => {
      const index = indexOf(name, "compoundVariants");
      return [index, [values].flat().map((value) => positionOf(variants[index]!, value, "compound's"))];
    }),
  });

  const widths = configs.map((config) => config.responsive).filter(Boolean);

  return {
    variants,
    defaults,
    declaredKeys,
    base: configs.flatMap((config) => compileEntry(config.base)),
    entries: variants.map(({ values }, index) =>
      values.map((value) => maps[index]!.flatMap((map) => compileEntry(member(map, String(value))))),
    ),
    compounds: configs.flatMap((config) => config.compoundVariants ?? []).map(toCompound),
    ranges: widths.length ? defineRanges(helperName, Object.assign({}, ...widths)) : undefined,
  };
}

function definedEntries(group: Group = {}): [string, unknown][] {
  return Object.entries(group).filter(([, value]) => value !== undefined);
}

/** The variants' and then the compounds' styles for a combination, without the base. */
export function piecesFor({ entries, compounds }: Definition, combination: Combination): Piece[] {
  const matching = compounds.filter(({ conditions }) =>
    conditions.every(([index, positions]) => positions.includes(combination[index]!)),
  );
  return [
    ...entries.flatMap((byValue, index) => atPosition(byValue, combination[index]!) ?? []),
    ...matching.flatMap(({ pieces }) => pieces),
  ];
}
