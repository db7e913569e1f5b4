import { createRequire } from "node:module";
import { quote } from "../../messages/quote";
import { STATIC } from "../modules/entryPoints";
import { exportOf, exportsOf, type Origin, type Target } from "../modules/origins";
import { isStyledPackage, isToolkitFile, onlyCalculates, packageOf } from "../modules/packages";
import type { Project } from "../modules/Project";
import { COMMON_JS, type Script } from "../syntax/outline";
import {
  asNamespace,
  assetExports,
  inertExports,
  isAddressed,
  browserReasonOf,
  loadWithNode,
  type Refuse,
} from "./outside";
import { STATIC_TOOLKIT, TOOLKIT } from "./toolkit";

/** What a realm lends to the code that reads an import. */
export interface Importer {
  project: Project;
  binding: (script: Script, name: string) => unknown;
  refuse: Refuse;
  /** Hears that the running code has a value from a package which Node has loaded. */
  onPackage: () => void;
}

const opaque = new WeakSet<object>();
const noted = new WeakSet<object>();

/** Whether a function is of a package or of CommonJS, and so may read state that the build can't see. */
export const isOpaque = (value: unknown): boolean => opaque.has(value as object);

function noteOpaque(value: unknown): unknown {
  // A module's exports may be thousands, and each import of one comes here.
  if (value !== Object(value) || noted.has(value as object)) return value;
  noted.add(value as object);
  const members = Object.values(Object.getOwnPropertyDescriptors(value));
  for (const each of [value, ...members.map((member) => member.value as unknown)])
    if (typeof each === "function") opaque.add(each);
  return value;
}

function scriptExports(importer: Importer, file: string): object {
  const { project, binding } = importer;
  const script = project.script(file);
  if (script.isWhole) return asNamespace(noteOpaque(binding(script, COMMON_JS)));
  const members = exportsOf(project, script).sort(([a], [b]) => (a < b ? -1 : 1));
  const getters = members.map(([name, origin]) => [
    name,
    { enumerable: true, get: () => valueOf(importer, origin) },
  ]);
  return Object.create(null, { ...Object.fromEntries(getters), __esModule: { value: true } });
}

/**
 * A package with styles of its own runs as the user's scripts do: only the parts that are needed, and with the same toolkit. Node
 * loads any other, where it can.
 */
function packageValue(importer: Importer, origin: Origin & { kind: "package" }): unknown {
  const { project, refuse, onPackage } = importer;
  const { file, path, specifier } = origin;
  if (specifier === STATIC) return readExport(importer, STATIC_TOOLKIT, origin);
  if (/^(@next|next)\/font\b/.test(specifier))
    refuse(
      "it reads a font of next/font, whose name only Next.js knows. Give the font a `variable`, and read that with var()",
    );
  if (/[./]macro$/.test(specifier)) refuse(`it uses ${quote(specifier)}, which only a compiler can run`);
  const hasStyles = !isToolkitFile(file) && isStyledPackage(packageOf(file)) && !project.script(file).isWhole;
  const loaded = hasStyles || file.endsWith(".json") ? undefined : loadWithNode(origin);
  if (!loaded)
    return valueOf(importer, exportOf(project, file, path) ?? { kind: "missing", specifier, path });
  const reason = project.scope.isInPlace && !isToolkitFile(file) && browserReasonOf(origin);
  if (reason) refuse(reason);
  onPackage();
  const value = readExport(importer, asNamespace(loaded.exported), origin);
  return onlyCalculates(file) ? value : noteOpaque(value);
}

const readKeys = (value: unknown, keys: string[]): unknown =>
  keys.reduce((holder, key) => Reflect.get(Object(holder), key), value);

function readExport(
  { refuse }: Importer,
  exports: object,
  { path, specifier }: Origin & { specifier: string },
): unknown {
  const isMissing = path.length && readKeys(exports, path.slice(0, 1)) === undefined;
  return isMissing
    ? refuse(`it imports ${quote(path[0])}, which ${quote(specifier)} lacks at build time`)
    : readKeys(exports, path);
}

/** The value at an origin that is no global. */
export function valueOf(importer: Importer, origin: Origin): unknown {
  const { project, binding, refuse } = importer;
  switch (origin.kind) {
    case "binding": {
      const value = binding(origin.script, origin.name);
      return readKeys(origin.name === COMMON_JS ? asNamespace(noteOpaque(value)) : value, origin.path);
    }
    case "script":
      return scriptExports(importer, origin.file);
    case "toolkit":
      return readExport(importer, TOOLKIT[origin.specifier]!, origin);
    case "package":
      return packageValue(importer, origin);
    case "asset": {
      const isInert = project.scope.hasNoBundler && !(isAddressed(origin) && origin.path[0] === "default");
      return readKeys(isInert ? inertExports(origin) : assetExports(origin, refuse), origin.path);
    }
    case "builtin":
      if (project.scope.isInPlace) refuse(`it uses ${quote(origin.specifier)}, which a page doesn't have`);
      return readKeys(asNamespace(createRequire(`${process.cwd()}/`)(origin.specifier)), origin.path);
    case "unknown":
      return refuse(`it imports ${quote(origin.specifier)}, which is no file`);
    default:
      return refuse(
        `it imports ${quote(origin.kind === "missing" ? origin.path[0] : origin.name)}, which is no value`,
      );
  }
}

/** What `require` gives for a target. */
export function requiredValue(importer: Importer, target: Target): unknown {
  const exports = valueOf(importer, { ...target, path: [] }) as { default?: unknown; __esModule?: boolean };
  if (target.kind === "asset") return exports.default;
  return exports.__esModule || target.kind === "toolkit" ? exports : exports.default;
}
