import type { Axis } from "../source/axes";
import type { SourceToken } from "../source/tokenSet";
import type { GroupNode } from "../source/tokenTree";

/** One `--mode`. */
export interface ModeFlag {
  name: string;
  /** A file or a set. */
  target: string;
}

/** One file, or one set of Tokens Studio. */
export interface Source {
  /** As `--mode` and Studio's themes name it. */
  name: string;
  location: string;
  file: string;
  isSet: boolean;
  tree: GroupNode;
  /** They are listed only when asked for, since one large file needs no such list. */
  tokens: () => Map<string, SourceToken>;
  /** Figma's name for the mode that the file holds. */
  modeName?: string | undefined;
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
}

/** A file plan, with the axes that tokens bring themselves. */
export interface Plan extends FilePlan {
  /** How many axes, from the first, choose trees. The others only choose among a token's own values. */
  fileAxisCount: number;
}
