// Two ESLint rules that keep the source's imports running one way. Type imports count in both.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const SOURCE = fileURLToPath(new URL("../src", import.meta.url));

/**
 * For each folder, its subfolders from the lowest up. A subfolder may import only those before it,
 * and a folder's own files may import them all. Those in one string stand side by side, and don't import each other.
 */
const ORDER = {
  "": [
    "messages",
    "bridge",
    "data",
    "css",
    "styles values",
    "mistakes",
    "theme",
    "variants",
    "helpers",
    "client server styled-lib testing files",
    "extract storybook record",
    "cli eslint addon",
  ],
  css: ["color properties"],
  "extract/static": ["renderer client"],
  "extract/sheet": ["read", "write"],
  "extract/follow": ["values", "walk"],
  "extract/plan": ["definition", "rivals"],
  theme: ["tree", "tokens model", "modes utilities", "defined", "sheet", "override"],
  "theme/override": ["layer", "check write page"],
  variants: ["definition", "choose", "render", "mixin"],
  helpers: ["dom", "attrs", "spec", "watch", "component", "slots"],
  client: ["modes", "boundary"],
  testing: ["css", "subject where", "cascade", "matchers"],
  addon: ["facts", "build code page sidebar"],
  storybook: ["tokens variants", "table"],
  "styled-lib": ["syntax", "values", "helpers"],
  extract: [
    "runtime",
    "slots static",
    "sheet",
    "syntax",
    "modules",
    "analyse",
    "evaluate",
    "follow",
    "plan load",
    "standalone",
    "emit",
    "build",
    "bundlers",
  ],
  cli: ["finish load", "import export api"],
  "cli/export": ["source", "formats"],
  eslint: ["find", "rules"],
  "cli/import": ["source", "read", "dialects", "values", "plan", "flags", "detect", "write", "group"],
  "cli/import/dialects": ["css figma"],
  "cli/import/dialects/css": ["tailwind"],
  "cli/import/values": ["converters"],
};

const nameOf = (file) => relative(SOURCE, file).split(sep).join("/");

/** The source files that some code imports, each with the place of its path in that code. */
function importsOf(file, code) {
  return ts.preProcessFile(code).importedFiles.flatMap(({ fileName, pos }) => {
    const own = /^styled-foundry(\/.*)?$/.exec(fileName);
    if (!own && !fileName.startsWith(".")) return [];
    const base = own ? join(SOURCE, own[1] ?? "") : join(dirname(file), fileName);
    const target = [`${base}.ts`, `${base}.tsx`, join(base, "index.ts")].find(existsSync);
    return target ? [{ target, position: pos }] : [];
  });
}

const savedImports = new Map();

/** The imports of a file as it is saved. The search for circles asks often, so a file is read again only once it has changed. */
function savedImportsOf(file) {
  const { mtimeMs } = statSync(file);
  if (savedImports.get(file)?.mtimeMs !== mtimeMs)
    savedImports.set(file, { mtimeMs, imports: importsOf(file, readFileSync(file, "utf8")) });
  return savedImports.get(file).imports;
}

/** Why one file may not import another, if it may not. */
function wrongDirection(importer, target) {
  const [from, to] = [importer, target].map((file) => nameOf(file).split("/").slice(0, -1));
  const depth = from.findIndex((folder, index) => folder !== to[index]);
  if (depth < 0) return undefined;
  const parent = from.slice(0, depth).join("/");
  if (to[depth] === undefined)
    return `${from.join("/")} is machinery, so it can't import ${nameOf(target)} above it.`;
  const order = ORDER[parent] ?? [];
  const [own, other] = [from, to].map((path) =>
    order.findIndex((rank) => rank.split(" ").includes(path[depth])),
  );
  if (other >= 0 && other < own) return undefined;
  return `${from[depth]} can't import ${to[depth]}. The order in src/${parent} is: ${order.join(" <- ")}.`;
}

/** The chain of imports that leads from one file to another, if there is one. */
function chainTo(goal, file, visited = new Set()) {
  if (file === goal) return [file];
  if (visited.has(file)) return undefined;
  visited.add(file);
  for (const { target } of savedImportsOf(file)) {
    const rest = chainTo(goal, target, visited);
    if (rest) return [file, ...rest];
  }
  return undefined;
}

function circle(importer, target) {
  const chain = chainTo(importer, target);
  return chain && `These imports form a circle: ${[importer, ...chain].map(nameOf).join(" -> ")}.`;
}

function rule(findProblem) {
  return {
    create: ({ filename, sourceCode, report }) => ({
      Program() {
        for (const { target, position } of importsOf(filename, sourceCode.text)) {
          const message = findProblem(filename, target);
          if (message) report({ message, loc: sourceCode.getLocFromIndex(position) });
        }
      },
    }),
  };
}

export default { rules: { "one-way": rule(wrongDirection), "no-circle": rule(circle) } };
