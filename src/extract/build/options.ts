import { join, resolve } from "node:path";
import { fail } from "../../messages/fail";
import { oneOf, quote } from "../../messages/quote";
import { STYLES_MODULE } from "../analyse/toolkitUses";
import { isInstalled, isToolkitFile, withSlashes } from "../modules/packages";
import type { Scope } from "../modules/Project";
import { resolveAlone } from "../modules/resolveImport";
import { SCRIPT } from "../syntax/parseScript";
import { matcherFor, matchesOnDisk, packageNamedBy, type Matcher, type Pattern } from "./patterns";
import { unmatchedWarning } from "./report";
import { indexSources, type SourceIndex } from "./sourceSearch";

export interface ExtractOptions {
  /** Extracts the definitions of ordinary files, where they stand. Without it, only styles modules are extracted. */
  inPlace?: boolean | undefined;
  /**
   * The files to extract, as globs from the working directory or as expressions. In place, the default is every script outside
   * `node_modules`. Otherwise it is `*.styles.{ts,tsx,js,mjs}`. A glob that starts with `!` leaves files out.
   */
  include?: Pattern | readonly Pattern[] | undefined;
  /** The name of a cascade layer to put the stylesheet in. */
  layer?: string | undefined;
  /** Fails the build where something would be left at run time. */
  strict?: boolean | undefined;
  /** With `false`, the included modules import no styled-components. That implies `inPlace` and `strict`. */
  runtime?: boolean | undefined;
  /**
   * The path of a module that exports one result of `defineTheme`. It is your promise that the `ThemeProvider` holds that theme's
   * tokens, so that a template's `theme.colors.text` can be extracted. That implies `inPlace`.
   */
  theme?: string | undefined;
}

export interface Settings extends Scope, Pick<ExtractOptions, "layer"> {
  /** The packages in `node_modules` that the patterns name. */
  packages: string[];
  /** A warning for each pattern that has matched no file of the build so far, or else no file on disk. */
  unmatched: (where: "build" | "disk") => string[];
}

const HELPER_NAME = "extractStyles";
export const OPTIONS = ["inPlace", "include", "layer", "strict", "runtime", "theme"];
const LAYER_NAME = /^[a-z_][\w-]*(\.[a-z_][\w-]*)*$/i;

export function checkOptions(options: ExtractOptions): void {
  if (typeof options !== "object" || !options)
    fail(HELPER_NAME, `the options must be an object, not ${quote(options)}.`);
  const { include = [], layer, inPlace, runtime, strict, theme } = options;
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown) fail(HELPER_NAME, `there is no option ${quote(unknown)}. ${oneOf(OPTIONS)}`);
  for (const [name, value] of Object.entries({ inPlace, runtime })) {
    if (value !== undefined && typeof value !== "boolean")
      fail(HELPER_NAME, `${name} must be true or false, not ${quote(value)}.`);
  }
  if (runtime === false && (inPlace === false || strict === false))
    fail(HELPER_NAME, `runtime: false implies ${inPlace === false ? "inPlace" : "strict"}. Leave that out.`);
  if (theme !== undefined && (typeof theme !== "string" || !theme))
    fail(HELPER_NAME, `theme must be the path of a module, such as "./src/brand.ts", not ${quote(theme)}.`);
  if (theme && inPlace === false) fail(HELPER_NAME, "theme implies inPlace. Leave that out.");
  if (layer !== undefined && (typeof layer !== "string" || !LAYER_NAME.test(layer)))
    fail(HELPER_NAME, `layer must be a name such as "components" or "acme.ui", not ${quote(layer)}.`);
  for (const pattern of [include].flat()) {
    if (!(pattern instanceof RegExp) && (typeof pattern !== "string" || !pattern))
      fail(HELPER_NAME, `include takes globs and regular expressions, not ${quote(pattern)}.`);
  }
}

function findThemeFile(path: string, roots: string[]): string {
  // The extension may be left out, as it is in an import.
  const found = roots
    .map((root) => resolveAlone(resolve(root, path), join(root, "package.json")))
    .find(Boolean);
  if (found && SCRIPT.test(found.file)) return found.file;
  return fail(
    HELPER_NAME,
    `theme names ${quote(path)}, but there is no such script in ${roots.map(withSlashes).join(" or ")}.`,
  );
}

/** `root` is the project's folder, as the bundler knows it. In place, a glob may start from there too. */
export function readOptions(
  { runtime = true, theme, inPlace = !runtime || !!theme, include, layer, strict = !runtime }: ExtractOptions,
  root = process.cwd(),
): Settings {
  const roots = inPlace ? [...new Set([process.cwd(), root])] : [process.cwd()];
  const given = [include ?? []].flat();
  const isExclusion = (pattern: Pattern): pattern is string =>
    typeof pattern === "string" && /^!(?!\()/.test(pattern);
  const exclusions = given.filter(isExclusion).map((pattern) => matcherFor(pattern.slice(1), roots));
  const named = given.filter((pattern) => !isExclusion(pattern));
  const isDefault = !include || (exclusions.length > 0 && !named.length);
  const matchers = (isDefault ? [inPlace ? SCRIPT : STYLES_MODULE] : named).map((pattern) =>
    matcherFor(pattern, roots),
  );
  const unmatched = new Set(isDefault ? [] : matchers);
  const themeFile = theme && findThemeFile(theme, [...roots].reverse());
  // Its stylesheet has the variables that the others read.
  const known = new Map<string, boolean>(themeFile ? [[themeFile, true]] : []);

  let index: SourceIndex | undefined;
  const indexed = (): SourceIndex =>
    (index ??= indexSources(matchers, root, (file) => matchersOf(file).length > 0 && !isExcluded(file)));

  function matchersOf(file: string): Matcher[] {
    const path = withSlashes(file);
    if (path.includes("?") || path.includes("\0") || !SCRIPT.test(path) || (inPlace && isToolkitFile(file)))
      return [];
    return matchers.filter(
      ({ matches, pattern }) =>
        (!isInstalled(path) || String(pattern).includes("node_modules")) && matches(path),
    );
  }

  const isExcluded = (file: string): boolean => exclusions.some(({ matches }) => matches(withSlashes(file)));

  function isIncluded(file: string): boolean {
    const matching = matchersOf(file);
    for (const matcher of matching) unmatched.delete(matcher);
    return matching.length > 0 && !isExcluded(file);
  }

  return {
    isInPlace: inPlace,
    hasRunTime: runtime,
    themeFile,
    // Only a code base that is moving in has a page to keep. Under strict, any other would get a new error.
    globalStyleFiles: () => (theme && runtime ? indexed().globalStyleFiles : []),
    filesWithClass: (name) => indexed().filesByClass.get(name) ?? [],
    layer,
    strict,
    includes: (file) => known.get(file) ?? known.set(file, isIncluded(file)).get(file)!,
    packages: matchers.flatMap(({ pattern }) => packageNamedBy(pattern) ?? []),
    unmatched: (where) =>
      [...unmatched]
        .filter((matcher) => where === "build" || !matchesOnDisk(matcher))
        .map(({ pattern }) => unmatchedWarning(pattern)),
  };
}
