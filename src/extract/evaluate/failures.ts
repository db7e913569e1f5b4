import { isInstalled } from "../modules/packages";
import { Unlinked } from "../modules/Project";
import { NotStatic } from "../sheet/read/NotStatic";
import { isSourceError, sourceError, type SourcePlace } from "../syntax/sourceError";
import { IN_STACK } from "./runnableCode";

// A browser's globals, and the constants that bundlers define.
const KNOWN_ONLY_LATER =
  /^(window|self|document|navigator|location|localStorage|matchMedia|CSS|[A-Z_]{3,}) is not defined$/;

const FRAME = new RegExp(`^\\s*at (?:.*? \\()?(.+)\\${IN_STACK}:(\\d+):(\\d+)\\)?$`, "gm");

/** The innermost line of the user's own files in an error's stack. */
function userPlaceIn(error: unknown): SourcePlace | undefined {
  const frames = [...String((error as Error | undefined)?.stack).matchAll(FRAME)];
  const [, file, line, column] = frames.find((frame) => !isInstalled(frame[1]!)) ?? [];
  return file ? { file, line: Number(line), column: Number(column) - 1 } : undefined;
}

/** What some code threw, as the build reports it. `place` is that of the code that was run. */
export function toFailure(thrown: unknown, place: SourcePlace): unknown {
  if (thrown instanceof NotStatic || thrown instanceof Unlinked || isSourceError(thrown)) return thrown;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  if (KNOWN_ONLY_LATER.test(message)) return new NotStatic(`it can't run at build time (${message})`);
  return sourceError(message, userPlaceIn(thrown) ?? place);
}
