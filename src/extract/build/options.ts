import { isAbsolute } from "node:path";
import picomatch from "picomatch";
import { fail } from "../../messages/fail";
import { oneOf, quote } from "../../messages/quote";

type Pattern = string | RegExp;

export interface ExtractOptions {
  /** The styles modules, as globs from the working directory or expressions. The default is `*.styles.{ts,tsx,js,mjs}`. */
  include?: Pattern | readonly Pattern[] | undefined;
  /** The name of a cascade layer to put the stylesheet in. */
  layer?: string | undefined;
  /** Fails the build where a module would be left at run time. */
  strict?: boolean | undefined;
}

export interface Settings extends Omit<ExtractOptions, "include"> {
  isStylesModule: (file: string) => boolean;
}

const HELPER_NAME = "extractStyles";
const OPTIONS = ["include", "layer", "strict"];
const LAYER_NAME = /^[a-z_][\w-]*(\.[a-z_][\w-]*)*$/i;

export const withSlashes = (path: string): string => path.replaceAll("\\", "/");

function matcherFor(pattern: unknown): (file: string) => boolean {
  // Unlike `test`, `search` keeps no state in a global expression.
  if (pattern instanceof RegExp) return (file) => file.search(pattern) >= 0;
  if (typeof pattern !== "string" || !pattern)
    fail(HELPER_NAME, `include takes globs and regular expressions, not ${quote(pattern)}.`);
  const folder = withSlashes(process.cwd()).replace(/[()[\]{}*?!+@]/g, "\\$&");
  const isRelative = !isAbsolute(pattern) && !pattern.startsWith("**");
  return picomatch(isRelative ? `${folder}/${pattern.replace(/^\.\//, "")}` : pattern, { dot: true });
}

export function readOptions(options: ExtractOptions = {}): Settings {
  const { include = /\.styles\.(ts|tsx|js|mjs)$/, layer, strict } = options;
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown) fail(HELPER_NAME, `there is no option ${quote(unknown)}. ${oneOf(OPTIONS)}`);
  if (layer !== undefined && (typeof layer !== "string" || !LAYER_NAME.test(layer)))
    fail(HELPER_NAME, `layer must be a name such as "components" or "acme.ui", not ${quote(layer)}.`);

  const patterns = [include].flat().map((pattern) => ({
    matches: matcherFor(pattern),
    reachesPackages: String(pattern).includes("node_modules"),
  }));
  function isStylesModule(file: string): boolean {
    const path = withSlashes(file);
    if (path.includes("?") || path.includes("\0") || !/\.[cm]?[jt]sx?$/.test(path)) return false;
    const isInPackage = path.includes("/node_modules/");
    return patterns.some(
      ({ matches, reachesPackages }) => (reachesPackages || !isInPackage) && matches(path),
    );
  }
  return { isStylesModule, layer, strict };
}
