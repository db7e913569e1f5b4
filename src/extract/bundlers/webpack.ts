import { STYLES_MODULE } from "../analyse/toolkitUses";
import { readOptions, type ExtractOptions, type Settings } from "../build/options";
import { reportOf } from "../build/report";
import type { Outcome } from "../plan/planModule";
import { OUTCOMES, toLoaderOptions, webpackLoader } from "./loaderOptions";

const NAME = "styled-foundry";

interface Hook<Argument> {
  tap: (name: string, listener: (argument: Argument) => void) => void;
}

interface Compilation {
  hooks: { finishModules: Hook<Iterable<{ resource?: string; buildInfo?: Record<string, unknown> }>> };
  warnings: Error[];
  errors: Error[];
}

/** The members of webpack's compiler that the plugin uses. */
export interface WebpackCompiler {
  context: string;
  options: { module: { rules: unknown[] } };
  hooks: { thisCompilation: Hook<Compilation> };
  webpack: { WebpackError: new (message: string) => Error };
  getInfrastructureLogger: (name: string) => { info: (text: string) => void };
}

/** A styles module may be imported for its theme's stylesheet alone. Under a package's `sideEffects`, webpack wouldn't even load it. */
export function keepsStylesModules({ includes, isInPlace }: Settings): object {
  return {
    resource: (file: string) => (!isInPlace || STYLES_MODULE.test(file)) && includes(file),
    sideEffects: true,
  };
}

function apply(options: ExtractOptions, compiler: WebpackCompiler): void {
  const settings = readOptions(options, compiler.context);
  const use = [webpackLoader(toLoaderOptions(options))];
  compiler.options.module.rules.push(
    // In place, the loader edits the source. A styles module it replaces, and only after a loader that checks types has seen it.
    { resource: settings.includes, enforce: settings.isInPlace ? "pre" : "post", use },
    keepsStylesModules(settings),
    { resourceQuery: /^\?sf-original$/, sideEffects: false },
    // An index that leads to styles modules is no styles module itself.
    {
      resourceQuery: /^\?sf-original$/,
      resource: (file: string) => !settings.includes(file),
      enforce: "post",
      use,
    },
    { resource: /\.extracted\.css$/, sideEffects: true },
  );

  compiler.hooks.thisCompilation.tap(NAME, (compilation) =>
    compilation.hooks.finishModules.tap(NAME, (modules) => {
      const all = [...modules];
      const warn = (text: string): number =>
        compilation.warnings.push(new compiler.webpack.WebpackError(text));
      // A module from webpack's cache isn't matched against the rules again.
      for (const { resource } of all) if (resource) settings.includes(resource);
      settings.unmatched("build").forEach(warn);
      if (!settings.isInPlace) return;
      // One file may be several modules, as in two layers.
      const byFile = new Map(
        all.map(({ resource, buildInfo }) => [resource, (buildInfo?.[OUTCOMES] ?? []) as Outcome[]]),
      );
      const { text, isWarning } = reportOf([...byFile.values()].flat());
      if (isWarning) warn(text);
      else compiler.getInfrastructureLogger(NAME).info(text.replace("[styled-foundry] ", ""));
    }),
  );
}

export function webpackPlugin(options: ExtractOptions): { apply: (compiler: WebpackCompiler) => void } {
  return { apply: (compiler) => apply(options, compiler) };
}
