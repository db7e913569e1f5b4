import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { OnResolveArgs, Plugin, PluginBuild } from "esbuild";
import { ASSET } from "../sheet/NotStatic";
import type { Host } from "./host";

/** These are large and the same for every styles module, so they are bundled once, apart from it. */
const SHARED = /^(styled-foundry|styled-components|react)$/;
const SCRIPT = /\.([cm]?[jt]sx?|json)$/;
const STYLESHEET = /(?<!\.module)\.(css|s[ac]ss|less|styl)$/;

/** The file of each shared package that a module imports. */
export type SharedFiles = Record<string, string>;

const OWN_CALL = Symbol();

/** Resolves as esbuild does, which reads tsconfig's paths, and asks the bundler about the rest. */
export async function resolveImport(
  build: PluginBuild,
  host: Host,
  { path, kind, importer, resolveDir }: OnResolveArgs,
): Promise<{ file: string; isPlain: boolean } | undefined> {
  const found = await build.resolve(path, { kind, importer, resolveDir, pluginData: OWN_CALL });
  if (found.external) return undefined;
  const [file = "", query] = found.errors.length
    ? ((await host.resolve(path, importer)) ?? "").split("?")
    : [found.path, found.suffix];
  return isAbsolute(file) && existsSync(file) ? { file, isPlain: !query } : undefined;
}

export const isOwnCall = ({ pluginData }: OnResolveArgs): boolean => pluginData === OWN_CALL;

export function importsPlugin(host: Host, shared: SharedFiles): Plugin {
  return {
    name: "styled-foundry-imports",
    setup(build) {
      build.onResolve({ filter: /./ }, async (args) => {
        if (args.namespace === "shared") return { external: true };
        if (isOwnCall(args) || args.kind === "entry-point") return undefined;
        const found = await resolveImport(build, host, args);
        if (!found) return undefined;
        if (SHARED.test(args.path)) {
          shared[args.path] ??= found.file;
          return { path: args.path, namespace: "shared" };
        }
        if (found.isPlain && SCRIPT.test(found.file)) return { path: found.file };
        return {
          path: found.file,
          namespace: found.isPlain && STYLESHEET.test(found.file) ? "sheet" : "asset",
        };
      });
      // Imported straight from an ES module, a package's default export would be its whole namespace.
      build.onLoad({ filter: /./, namespace: "shared" }, ({ path }) => ({
        contents: `export * from "${path}"; export { default } from "${path}";`,
      }));
      build.onLoad({ filter: /./, namespace: "sheet" }, () => ({ contents: "" }));
      // The members of a CSS module are as unknown as an image's address.
      build.onLoad({ filter: /./, namespace: "asset" }, ({ path }) => ({
        contents: path.includes(".module.")
          ? `export default new Proxy({}, { get: () => "${ASSET}" });`
          : `export default "${ASSET}";`,
      }));
    },
  };
}
