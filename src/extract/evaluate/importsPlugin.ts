import { isBuiltin } from "node:module";
import type { OnResolveArgs, Plugin, PluginBuild } from "esbuild";
import { ASSET } from "../sheet/NotStatic";
import type { Host } from "./host";
import type { OutlineReader } from "./outline";
import { isInstalled, isOwnCall, resolveImport } from "./resolveImport";

/** These are large and the same for every styles module, so they are bundled once, apart from it. */
const SHARED = /^(styled-foundry|styled-components|react)$/;
const SCRIPT = /\.([cm]?[jt]sx?|json)$/;
const STYLESHEET = /(?<!\.module)\.(css|s[ac]ss|less|styl)$/;

/** The file of each shared package that a module imports. */
export type SharedFiles = Record<string, string>;

/** What the plugin notes while it resolves. */
export interface Findings {
  shared: SharedFiles;
  /** The modules that are imported for their effect, and those that import them so. */
  effects: Set<string>;
  readOutline: OutlineReader;
}

/**
 * Of the user's files, only those run whose exports are used, or that are imported for their effect. An index also leads to
 * components, which may need a browser, or import the very module that is running.
 */
async function hasEffect(
  path: string,
  args: OnResolveArgs,
  { effects, readOutline }: Findings,
): Promise<boolean> {
  if (isInstalled(args.importer)) return true;
  const { effectImports } = await readOutline(args.importer);
  if (effectImports.includes(args.path)) effects.add(path).add(args.importer);
  return effects.has(path);
}

function setup(build: PluginBuild, host: Host, findings: Findings): void {
  build.onResolve({ filter: /./ }, async (args) => {
    if (args.namespace === "shared") return { external: true };
    if (isOwnCall(args) || args.kind === "entry-point") return undefined;
    const found = await resolveImport(build, host, args);
    if (!found) {
      const isUnknown = args.kind !== "require-call" && !isBuiltin(args.path) && !isInstalled(args.importer);
      return isUnknown
        ? {
            path: args.path,
            namespace: "unknown",
            sideEffects: await hasEffect(args.path, args, findings),
          }
        : undefined;
    }
    if (SHARED.test(args.path)) {
      findings.shared[args.path] ??= found.file;
      return { path: args.path, namespace: "shared" };
    }
    if (found.isPlain && SCRIPT.test(found.file))
      return { path: found.file, sideEffects: await hasEffect(found.file, args, findings) };
    return { path: found.file, namespace: found.isPlain && STYLESHEET.test(found.file) ? "sheet" : "asset" };
  });
  // Imported straight from an ES module, a package's default export would be its whole namespace.
  build.onLoad({ filter: /./, namespace: "shared" }, ({ path }) => ({
    contents: `export * from "${path}"; export { default } from "${path}";`,
  }));
  // CommonJS lets an import take any name. A bundle that holds this never runs.
  build.onLoad({ filter: /./, namespace: "unknown" }, () => ({ contents: "module.exports = {};" }));
  build.onLoad({ filter: /./, namespace: "sheet" }, () => ({ contents: "" }));
  // The members of a CSS module are as unknown as an image's address.
  build.onLoad({ filter: /./, namespace: "asset" }, ({ path }) => ({
    contents: path.includes(".module.")
      ? `export default new Proxy({}, { get: () => "${ASSET}" });`
      : `export default "${ASSET}";`,
  }));
}

export function importsPlugin(host: Host, findings: Findings): Plugin {
  return { name: "styled-foundry-imports", setup: (build) => setup(build, host, findings) };
}
