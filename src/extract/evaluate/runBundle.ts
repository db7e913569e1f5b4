import { createRequire } from "node:module";
import { dirname } from "node:path";
import { compileFunction } from "node:vm";
import type { Warnings } from "../sheet/collectEntries";
import { NotStatic } from "../sheet/NotStatic";
import { FOR_NODE, type Bundle } from "./bundleModule";
import { esbuildOf, type Host } from "./host";
import type { SharedFiles } from "./importsPlugin";
import { placeOf, sourceError } from "./sourceError";

type Exports = Record<string, unknown>;
type Script = (require: (name: string) => unknown, ownConsole: object) => Exports;

// A wrong definition throws many calls below the user's own line.
const STACK_FRAMES = 100;

// A browser's globals, and the constants that bundlers define.
const KNOWN_ONLY_LATER =
  /^(window|self|document|navigator|location|localStorage|matchMedia|CSS|[A-Z_]{3,}) is not defined$/;

const sharedScripts = new Map<string, Promise<Script>>();

function compile(code: string, filename: string): Script {
  const run = compileFunction(code, ["module", "exports", "require", "console"], { filename });
  return (require, ownConsole) => {
    const module = { exports: {} };
    run(module, module.exports, require, ownConsole);
    return module.exports;
  };
}

/** The shared packages in their development form, whatever the build is for, so that their messages are whole. */
function sharedScript(files: SharedFiles, folder: string, host: Host): Promise<Script> {
  const contents = Object.entries(files)
    .map(([name, file]) => `exports[${JSON.stringify(name)}] = require(${JSON.stringify(file)});`)
    .sort()
    .join("\n");
  async function create(): Promise<Script> {
    const { build } = await esbuildOf(host);
    const { outputFiles } = await build({
      ...FOR_NODE,
      stdin: { contents, resolveDir: folder },
      define: { "process.env.NODE_ENV": '"development"' },
    });
    return compile(outputFiles[0]!.text, "styled-foundry");
  }
  if (!sharedScripts.has(contents)) {
    const script = create();
    sharedScripts.set(contents, script);
    script.catch(() => sharedScripts.delete(contents));
  }
  return sharedScripts.get(contents)!;
}

/** Runs a styles module and gives its exports. It gets fresh packages, so that no other module can change its result. */
export async function runBundle(
  file: string,
  bundle: Bundle,
  host: Host,
  warnings: Warnings,
): Promise<Exports> {
  const nodeRequire = createRequire(file);
  const warn = (message: unknown): unknown => warnings.push(String(message).replace("[styled-foundry] ", ""));
  const shared = (await sharedScript(bundle.shared, dirname(file), host))(nodeRequire, { ...console, warn });

  const script = `${file}.bundle`;
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = STACK_FRAMES;
  try {
    return compile(bundle.code, script)((name) => shared[name] ?? nodeRequire(name), console);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    if (KNOWN_ONLY_LATER.test(message)) throw new NotStatic(`it can't run at build time (${message})`);
    throw sourceError(message, file, placeOf(error, script, bundle.map, dirname(file)));
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
