import { basename } from "node:path";
import { bundleModule } from "../evaluate/bundleModule";
import type { Host } from "../evaluate/host";
import type { Outline } from "../evaluate/outline";
import { runBundle } from "../evaluate/runBundle";
import { sourceError, type SourceError } from "../evaluate/sourceError";
import { extractExports, isDefinedTheme, type Extraction } from "../module/extractExports";
import { NotStatic } from "../sheet/NotStatic";

/** What came of running one styles module. It has an extraction, a reason why it has none, or an error. */
export interface Outcome {
  extraction?: Extraction;
  reason?: string;
  error?: SourceError;
  hasTheme: boolean;
  /** The files whose change would change it, itself among them. */
  files: string[];
  /** Whether all its imports were found. If not, a file outside `files` may change it. */
  isBundled: boolean;
  stylesheets: string[];
  warnings: string[];
}

/** A module lists its exports by name. In the stylesheet, a mixin that is declared later should win. */
function inSourceOrder(exported: object, { exportOrder }: Outline): object {
  return Object.fromEntries(
    Object.entries(exported).sort(([a], [b]) => exportOrder.indexOf(a) - exportOrder.indexOf(b)),
  );
}

export async function extractFile(file: string, host: Host): Promise<Outcome> {
  const outcome: Outcome = {
    hasTheme: false,
    isBundled: false,
    files: [file],
    stylesheets: [],
    warnings: [],
  };
  try {
    const bundle = await bundleModule(file, host);
    outcome.files = bundle.files.filter((each) => each === file || !each.includes("node_modules"));
    outcome.isBundled = bundle.isWhole;
    outcome.stylesheets = bundle.stylesheets;
    if (bundle.obstacle) throw new NotStatic(bundle.obstacle);
    const exported = inSourceOrder(
      await runBundle(file, bundle, host, outcome.warnings),
      await bundle.readOutline(file),
    );
    const naming = { fileName: basename(file), isReadable: host.isDevelopment };
    const extraction = extractExports(exported, naming, outcome.warnings);
    return { ...outcome, extraction, hasTheme: Object.values(exported).some(isDefinedTheme) };
  } catch (thrown) {
    const error = thrown as Error | SourceError;
    if (error instanceof NotStatic) return { ...outcome, reason: error.message, warnings: [] };
    if (!("id" in error)) return { ...outcome, error: sourceError(error.message, file, undefined) };
    return { ...outcome, error, files: [...new Set([...outcome.files, error.id])] };
  }
}
