// Figma's API and its plugins all dump this one model. Each has a reader that fills it in.

export interface FigmaMode {
  id: string;
  name: string;
}

export interface FigmaCollection {
  name: string;
  modes: FigmaMode[];
  /** The first mode is the default where this isn't given. */
  defaultModeId?: string | undefined;
  isExtension?: boolean;
}

/** A value that is another variable, which a dump names by its id or by its name. */
export class FigmaAlias {
  constructor(
    readonly target: { id?: string | undefined; name?: string | undefined; collection?: string | undefined },
    /** The target's value, where the dump has that too. */
    readonly resolved?: unknown,
  ) {}
}

export interface FigmaVariable {
  id?: string | undefined;
  /** With a slash between its groups. */
  name: string;
  collection: FigmaCollection | undefined;
  /** Figma's type, or a token's. */
  type: string | undefined;
  description?: string | undefined;
  scopes?: unknown;
  /** By the id of each mode: an alias, or a value as a token file would have it. */
  values: Map<string, unknown>;
  /** Whether it is a library's, and not the file's own. */
  isRemote?: boolean;
  isDeleted?: boolean;
}

export interface FigmaDump {
  /** What was detected, for the summary. */
  format: string;
  collections: FigmaCollection[];
  variables: FigmaVariable[];
}

/** Reads some JSON, or gives `undefined` where it has another shape. */
export type FigmaReader = (json: unknown) => FigmaDump | undefined;
