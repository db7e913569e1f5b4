import type { OwnExtension } from "../../../files/ownExtension";
import type { Axis } from "../source/axes";
import { flatten, type SourceToken } from "../source/tokenSet";
import type { GroupNode } from "../source/tokenTree";

/** One `--mode`. */
export interface ModeFlag {
  /** A mode's name, or those of a combination with spaces between. */
  name: string;
  /** A file or a set. */
  target: string;
}

/** One `--axis`. */
export interface AxisFlag {
  name: string;
  /** All the modes of a new axis, or any one of an axis that only gets the name. */
  modes: string[];
}

export function listsModes({ modes }: AxisFlag): boolean {
  return modes.length > 1;
}

/** What the command line says about modes. */
export interface Flags {
  modes: ModeFlag[];
  axes: AxisFlag[];
  /** Whether pages set a stylesheet's modes on an element below the root. */
  hasInnerModes?: boolean;
  /** The whole command line, for a hint to repeat. */
  words?: string[];
}

/** What one export of Tokens Studio says about its sets. */
export interface StudioExport {
  /** Its one file, or its folder. */
  location: string;
  themes: unknown[];
  metadata: unknown;
}

/** One file, or one set of Tokens Studio. */
export interface Source {
  /** A set's name, or a file's path from the folder that was imported. */
  name: string;
  /** A target for `--mode` that means this source alone. */
  label: string;
  location: string;
  file: string;
  isSet: boolean;
  /** Whether it is a set only because a flag names its path. */
  isPart?: boolean;
  /** As its export names it. */
  setName?: string;
  studio?: StudioExport;
  tree: GroupNode;
  /** They are listed only when asked for, since one large file needs no such list. */
  tokens: () => Map<string, SourceToken>;
  /** Figma's name for the mode that the file holds. */
  modeName?: string | undefined;
}

export function lazyTokens(tree: GroupNode): Source["tokens"] {
  let tokens: Map<string, SourceToken> | undefined;
  return () => (tokens ??= flatten(tree).tokens);
}

/** Which trees there are, for each choice of contexts. */
export interface FilePlan {
  /** What was detected, for the summary. */
  format: string;
  axes: Axis[];
  /** The trees to merge, in order, for one context per axis. */
  treesFor: (selection: string[]) => GroupNode[];
  /** Whether the user named each context, so that each must become a mode. */
  isNamedByUser?: boolean;
  /** The options of the theme that the files were exported from. Its modes then keep their names. */
  ownOptions?: OwnExtension["options"];
}

/** A file plan, with the axes that tokens bring themselves. */
export interface Plan extends FilePlan {
  /** How many axes, from the first, choose trees. The others only choose among a token's own values. */
  fileAxisCount: number;
}
