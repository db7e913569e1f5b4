import { dirname, resolve } from "node:path";
import type { BuildFailure, BuildOptions, Message, Metafile } from "esbuild";
import { quote } from "../../messages/quote";
import { NotStatic } from "../sheet/NotStatic";
import { esbuildOf, type Host } from "./host";
import { importsPlugin, type Findings, type SharedFiles } from "./importsPlugin";
import { outlineReader, type OutlineReader } from "./outline";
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
  /** It remembers the outlines that were read for the bundle. */
  readOutline: OutlineReader;
  /** The files that its imports lead to, whether they run or not. */
  files: string[];
  /** Whether every import led to a file. */
  isWhole: boolean;
  /** The stylesheets that those files import. */
  stylesheets: string[];
  /** Why it can't run at build time, if it can't. */
  obstacle: string | undefined;
}

function readInputs({ inputs }: Metafile, folder: string): Pick<Bundle, "files" | "stylesheets" | "isWhole"> {
  const paths = Object.keys(inputs);
  return {
    files: paths
      .filter((path) => !/^(shared|unknown|sheet|asset|\(disabled\)):/.test(path))
      .map((path) => resolve(folder, path)),
    stylesheets: paths.flatMap((path) => /^sheet:(.*)/.exec(path)?.[1] ?? []),
    isWhole: !paths.some((path) => path.startsWith("unknown:")),
  };
}

/** Only the files that run count, and not those that an index merely leads to. */
function obstacleIn({ outputs }: Metafile, warnings: Message[]): string | undefined {
  const running = Object.entries(outputs["bundle.js"]!.inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .map(([path]) => path);
  const unknown = running.find((path) => path.startsWith("unknown:"));
  if (unknown) return `it imports ${quote(unknown.slice("unknown:".length))}, which is no file`;
  const meta = warnings.find(
    ({ id, location }) => id === "empty-import-meta" && running.includes(location!.file),
  );
  return meta && `${meta.location!.file} reads import.meta, which only the bundler knows`;
}

function toError({ text, location }: Message, file: string): Error {
  // The bundler may well know a virtual module or an asset's exports, or allow the syntax.
  if (/^(Could not resolve|No matching export in "asset:|Top-level await)/.test(text))
    return new NotStatic(`it can't run at build time (${text})`);
  const place = location && {
    file: resolve(dirname(file), location.file),
    line: location.line,
    column: location.column,
  };
  return sourceError(text, file, place ?? undefined);
}

async function bundleOnce(file: string, host: Host, findings: Findings): Promise<Bundle> {
  const folder = dirname(file);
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
    plugins: [importsPlugin(host, findings)],
  }).catch((failure: BuildFailure) => {
    throw failure.errors?.[0] ? toError(failure.errors[0], file) : failure;
  });
  const textOf = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))!.text;
  return {
    code: textOf(".js"),
    map: textOf(".map"),
    shared: findings.shared,
    readOutline: findings.readOutline,
    ...readInputs(metafile, folder),
    obstacle: obstacleIn(metafile, warnings),
  };
}

export async function bundleModule(file: string, host: Host): Promise<Bundle> {
  const findings: Findings = { shared: {}, effects: new Set(), readOutline: outlineReader(host) };
  const bundle = await bundleOnce(file, host, findings);
  // esbuild marks a file by the first import that it meets, which may come before the one for its effect.
  return findings.effects.size ? bundleOnce(file, host, findings) : bundle;
}
