import { basename } from "node:path";
import { bundleModule } from "../evaluate/bundleModule";
import type { Host } from "../evaluate/host";
import { ASSET } from "../evaluate/importsPlugin";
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
  stylesheets: string[];
  warnings: string[];
}

export async function extractFile(file: string, host: Host): Promise<Outcome> {
  const outcome: Outcome = { hasTheme: false, files: [file], stylesheets: [], warnings: [] };
  try {
    const bundle = await bundleModule(file, host);
    outcome.files = [...bundle.graph.keys()].filter(
      (each) => each === file || !each.includes("node_modules"),
    );
    outcome.stylesheets = bundle.stylesheets;
    if (bundle.obstacle) throw new NotStatic(bundle.obstacle);
    const exported = await runBundle(file, bundle, host, outcome.warnings);
    const naming = { fileName: basename(file), isReadable: host.isDevelopment };
    const extraction = extractExports(exported, naming, outcome.warnings);
    if ([extraction.css, ...extraction.exports.flat()].some((text) => text?.includes(ASSET)))
      throw new NotStatic("it uses an imported asset, whose value only the bundler knows");
    return { ...outcome, extraction, hasTheme: Object.values(exported).some(isDefinedTheme) };
  } catch (thrown) {
    const error = thrown as Error | SourceError;
    if (error instanceof NotStatic) return { ...outcome, reason: error.message, warnings: [] };
    if (!("id" in error)) return { ...outcome, error: sourceError(error.message, file, undefined) };
    return { ...outcome, error, files: [...new Set([...outcome.files, error.id])] };
  }
}
