import { dirname, resolve } from "node:path";
import type { BuildFailure, BuildOptions, Message, Metafile } from "esbuild";
import { NotStatic } from "../sheet/NotStatic";
import { esbuildOf, type Host } from "./host";
import { importsPlugin, type SharedFiles } from "./importsPlugin";
import { sourceError } from "./sourceError";

export const FOR_NODE = {
  bundle: true,
  write: false,
  format: "cjs",
  platform: "node",
  mainFields: ["module", "main"],
  jsx: "automatic",
  logLevel: "silent",
} satisfies BuildOptions;

/** A styles module and all that it imports, as one script. */
export interface Bundle {
  code: string;
  map: string;
  shared: SharedFiles;
  /** Each file in it, and the files that this one imports. */
  graph: Map<string, string[]>;
  /** The stylesheets that those files import. */
  stylesheets: string[];
  /** Why it can't run at build time, if it can't. */
  obstacle: string | undefined;
}

function readGraph({ inputs }: Metafile, folder: string): Pick<Bundle, "graph" | "stylesheets"> {
  const isFile = (path: string): boolean =>
    path in inputs && !/^(shared|sheet|asset|\(disabled\)):/.test(path);
  const paths = Object.keys(inputs);
  const importsOf = (path: string): string[] => inputs[path]!.imports.map((each) => each.path).filter(isFile);
  return {
    graph: new Map(
      paths
        .filter(isFile)
        .map((path) => [resolve(folder, path), importsOf(path).map((each) => resolve(folder, each))]),
    ),
    stylesheets: paths.flatMap((path) => /^sheet:(.*)/.exec(path)?.[1] ?? []),
  };
}

function toError({ text, location }: Message, file: string): Error {
  // The bundler may well know a virtual module, or allow the syntax.
  if (/^(Could not resolve|Top-level await)/.test(text))
    return new NotStatic(`it can't run at build time (${text})`);
  const place = location && {
    file: resolve(dirname(file), location.file),
    line: location.line,
    column: location.column,
  };
  return sourceError(text, file, place ?? undefined);
}

export async function bundleModule(file: string, host: Host): Promise<Bundle> {
  const folder = dirname(file);
  const shared: SharedFiles = {};
  const { build } = await esbuildOf(host);
  const { outputFiles, metafile, warnings } = await build({
    ...FOR_NODE,
    entryPoints: [file],
    absWorkingDir: folder,
    outfile: "bundle.js",
    sourcemap: "external",
    sourcesContent: false,
    metafile: true,
    define: { "process.env.NODE_ENV": host.isDevelopment ? '"development"' : '"production"' },
    plugins: [importsPlugin(host, shared)],
  }).catch((failure: BuildFailure) => {
    throw failure.errors?.[0] ? toError(failure.errors[0], file) : failure;
  });
  const textOf = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))!.text;
  const meta = warnings.find(({ id }) => id === "empty-import-meta");
  return {
    code: textOf(".js"),
    map: textOf(".map"),
    shared,
    ...readGraph(metafile, folder),
    obstacle: meta && `${meta.location?.file} reads import.meta, which only the bundler knows`,
  };
}
