export interface SourcePlace {
  file: string;
  line: number;
  /** Counted from 0, as bundlers do. */
  column: number;
}

/** An error with the members by which bundlers show a place in the source. */
export type SourceError = Error & { id: string; loc: SourcePlace };

export function sourceError(message: string, loc: SourcePlace): SourceError {
  const where = `${loc.file}:${loc.line}:${loc.column + 1}`;
  const error = Object.assign(new Error(`${where}: ${message}`), { id: loc.file, loc });
  // The frames of the plugin would only hide the place.
  error.stack = `${error.message}\n    at ${where}`;
  return error;
}

export function isSourceError(error: unknown): error is SourceError {
  return error instanceof Error && "id" in error && "loc" in error;
}
