import { modeSlug } from "./modeNames";
import type { GroupNode, SourceToken } from "../source/tokenTree";

/** One file, or one set of Tokens Studio. */
export interface Source {
  /** As `--mode` and Studio's themes name it. */
  name: string;
  location: string;
  file: string;
  isSet: boolean;
  tree: GroupNode;
  tokens: Map<string, SourceToken>;
  /** Figma's name for the mode that the file holds. */
  modeName?: string | undefined;
}

/** Alternatives of which one is in force at a time, such as light and dark. */
export interface Axis {
  name: string;
  contexts: string[];
  defaultContext: string;
}

/** Which tokens there are, for each choice of contexts. */
export interface Plan {
  /** What was detected, for the summary. */
  format: string;
  axes: Axis[];
  /** The trees to merge, in order, for one context per axis. */
  treesFor: (selection: string[]) => GroupNode[];
  /** Whether the user named each context, so that each must become a mode. */
  isNamedByUser?: boolean;
}

/** With no stated default, a context named `light` is it, else the first. */
export function createAxis(name: string, contexts: string[], stated?: string): Axis {
  return {
    name,
    contexts,
    defaultContext: stated ?? contexts.find((each) => modeSlug(each) === "light") ?? contexts[0]!,
  };
}
