// Built libraries hold these tables for years. A change to their meaning needs a new format, beside this one.
// Format 2 adds readers, `prefix` and `added`. A styles module is written as format 1, which older releases load too.
export const NEWEST_FORMAT = 2;

/** For the viewport and then a container: the breakpoints that start at each range. */
export type Scale = string[][][];

export interface TableVariant {
  name: string;
  /** The values as they were declared. */
  keys: string[];
  default?: unknown;
  /** The class of each value, by position. An entry with no styles has an empty one. */
  classes: string[];
  /** An index into `scales`, where the variant takes an object. */
  scale?: number;
  /** Whether it belongs to an interpolated mixin, and so is none of this mixin's own props. */
  inner?: boolean;
  /** An index into the readers, where one of them gives the value. Otherwise the prop of this name does. */
  reader?: number;
  /** What must hold for the reader to run, as it would have had to for the styles around it. */
  when?: Conditions;
  /** What a value that isn't among the keys does, where it doesn't warn. */
  onMissing?: string;
  /** In development, its entries of the option `deprecated`. */
  deprecated?: Record<string, string | boolean> | undefined;
}

/** A function of the props that stays in the script, to give one variant its value. */
export type Reader = (props: Record<string, unknown>) => unknown;

/** Pairs of a variant's index and the positions that match. */
export type Conditions = [variant: number, positions: number[]][];

/** All that is left of a mixin after extraction. */
export interface Table {
  format: number;
  /** The export and its file, for messages. Format 2 has it only in development. */
  source?: string;
  /** What comes before each of its own classes. Tables that differ only here compress to almost nothing. */
  prefix?: string;
  base: string;
  /** Whole classes that every element gets too. */
  added?: string;
  variants: TableVariant[];
  compounds: [className: string, conditions: Conditions][];
  scales: Scale[];
  /** In development, the value that each token had, by its path. */
  tokens?: Record<string, unknown>;
}

/** What follows a class that holds in one range of the viewport or of a container. A class for both has both. */
export function rangeSuffix(width: number, range: number): string {
  return (width ? "-c" : "-v") + range;
}
