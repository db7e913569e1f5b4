import { SourceMap, type SourceMapPayload } from "node:module";
import { resolve } from "node:path";

export interface SourcePlace {
  file: string;
  line: number;
  /** Counted from 0, as bundlers do. */
  column: number;
}

/** An error with the members by which bundlers show a place in the source. */
export type SourceError = Error & { id: string; loc?: SourcePlace };

export function sourceError(message: string, file: string, place: SourcePlace | undefined): SourceError {
  const where = place ? `${place.file}:${place.line}:${place.column + 1}` : file;
  const error = Object.assign(
    new Error(`${where}: ${message}`),
    { id: place?.file ?? file },
    place && { loc: place },
  );
  // The frames of the plugin would only hide the place.
  error.stack = `${error.message}\n    at ${where}`;
  return error;
}

/** The innermost line of the user's own files in an error's stack. `script` is the name that the bundle ran under. */
export function placeOf(
  error: unknown,
  script: string,
  map: string,
  folder: string,
): SourcePlace | undefined {
  const sourceMap = new SourceMap(JSON.parse(map) as SourceMapPayload);
  const frames = String((error as Error | undefined)?.stack)
    .split(`${script}:`)
    .slice(1);
  for (const frame of frames) {
    const [line, column] = frame.split(":", 2).map((number) => parseInt(number));
    const entry = sourceMap.findEntry(line! - 1, column! - 1);
    if ("originalSource" in entry && !entry.originalSource.includes("node_modules/"))
      return {
        file: resolve(folder, entry.originalSource),
        line: entry.originalLine + 1,
        column: entry.originalColumn,
      };
  }
  return undefined;
}
