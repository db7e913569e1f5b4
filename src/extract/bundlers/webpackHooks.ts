import { dirname } from "node:path";
import type { UnpluginOptions } from "unplugin";
import type { Extractor } from "../build/createExtractor";
import { specifierOf } from "../build/original";
import { beforeEachUrl } from "../sheet/urls";

/** The members of webpack's loader context that the plugin uses. */
interface Loader {
  mode: string;
  getResolve: (options: object) => (folder: string, specifier: string) => Promise<string | false>;
}

/** webpack applies the rules for the name before `!=!` to the data after it. So the import carries the CSS, and any cache stays right. */
function sheetImport(file: string, css: string): string {
  // An address in the styles is the server's, and no file for css-loader to find.
  const data = Buffer.from(beforeEachUrl(css, "/* webpackIgnore: true */")).toString("base64");
  return `${specifierOf(file, file)}.extracted.css!=!data:text/plain;base64,${data}`;
}

export function webpackHooks(extractor: Extractor): Partial<UnpluginOptions> {
  return {
    // A loader that checks types must see the source, so this one comes after it.
    enforce: "post",
    transformInclude: extractor.handles,
    transform(_, id) {
      const { loaderContext } = this.getNativeBuildContext!() as unknown as { loaderContext: Loader };
      const resolve = loaderContext.getResolve({ dependencyType: "esm" });
      return extractor.transform(id, {
        isDevelopment: loaderContext.mode === "development",
        resolve: async (specifier, importer) =>
          (await resolve(dirname(importer), specifier).catch(() => undefined)) || undefined,
        watch: (file) => this.addWatchFile(file),
        warn: (message) => this.warn(message),
        sheetImport,
      });
    },
    webpack({ options }: { options: { module: { rules: unknown[] } } }) {
      options.module.rules.push(
        // A theme's module is imported for its stylesheet alone, which a package's `sideEffects` would otherwise drop.
        { resource: extractor.handles, sideEffects: true },
        { resourceQuery: /^\?sf-original$/, sideEffects: false },
      );
    },
  };
}
