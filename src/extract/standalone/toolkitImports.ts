import { relative } from "node:path";
import { behindAliases, toolkitPath } from "../analyse/toolkitUses";
import { STATIC, STATIC_CLIENT } from "../modules/entryPoints";
import { originOf, targetOf, toolkitNamedBy } from "../modules/origins";
import { isInstalled, packageOf, withSlashes } from "../modules/packages";
import type { Project } from "../modules/Project";
import { specifiersIn, stylingOf } from "../modules/runTimeImports";
import { TOOLKIT } from "../evaluate/toolkit";
import type { Outcome } from "../plan/planModule";
import { keysTakenFrom, type Node } from "../syntax/nodes";
import { placeOf, type Script } from "../syntax/outline";
import type { Reference } from "../syntax/readNames";

const REPLACED: Record<string, string> = {
  "styled-components": STATIC,
  "styled-components/macro": STATIC,
  "styled-foundry": STATIC,
  "styled-foundry/client": STATIC_CLIENT,
};

/** The specifiers of the toolkit and of styled-components, each with the one that takes its place. */
export function redirectsOf({ program, loads }: Script): [specifier: Node, replacement: string][] {
  const sources = [
    ...program.body.flatMap((node) => {
      const isType =
        "importKind" in node
          ? node.importKind === "type"
          : "exportKind" in node && node.exportKind === "type";
      return ("source" in node && !isType && node.source) || [];
    }),
    ...loads.map(({ node }) => (node as { arguments: Node[] }).arguments[0]!),
  ];
  return sources.flatMap((node) =>
    node.type === "StringLiteral" && Object.hasOwn(REPLACED, node.value)
      ? [[node, REPLACED[node.value]!]]
      : [],
  );
}

const WORKS_WITHOUT_RUN_TIME =
  /^(default|styled|css|keyframes|createGlobalStyle|isStyledComponent|__esModule)$/;

/** A type has no value, so it is never among these. */
const needsRunTime = (name = ""): boolean =>
  Object.hasOwn(TOOLKIT["styled-components"]!, name) && !WORKS_WITHOUT_RUN_TIME.test(name);

const adviceOn = (name: string): string =>
  /theme/i.test(name)
    ? "Read tokens with the helpers of a defined theme. In the place of a provider, call useMode at the root, to apply the saved choice"
    : "Extracted styles don't need it. If another package does, leave this file out of include";

/** The exports of the toolkit that a reference reads, through any index or alias. A pattern may take several from a namespace. */
function exportsRead(project: Project, script: Script, { name, path, chain }: Reference): string[] {
  const imported = script.imports.get(name);
  const taken = keysTakenFrom(chain.at(-1)!)?.flatMap((key) => (key ? [[...path, key]] : []));
  return (taken?.length ? taken : [path])
    .filter((keys) => [imported?.name, ...keys].some(needsRunTime))
    .flatMap(
      (keys) =>
        toolkitPath(behindAliases(project, originOf(project, script, { name, path: keys })))?.[0] ?? [],
    );
}

/** What a module uses, or passes on, that only styled-components can do. */
export function runTimeUsesOf(project: Project, script: Script): Outcome[] {
  const nameIn = (specifier: string, path: string[]): string | undefined =>
    toolkitNamedBy(specifier) ? toolkitPath({ kind: "toolkit", specifier, path })![0] : undefined;
  const used = script.references.flatMap((reference) =>
    exportsRead(project, script, reference).map((name) => ({ node: reference.node, name })),
  );
  const passedOn = [...script.exports.values()].flatMap((each) => {
    const imported = typeof each === "string" ? script.imports.get(each) : each;
    const node = script.program.body.find(
      (statement) => "source" in statement && statement.source?.value === imported?.specifier,
    );
    return imported && node ? { node, name: nameIn(imported.specifier, [imported.name]) } : [];
  });
  return [...used, ...passedOn]
    .filter(({ name }) => needsRunTime(name))
    .map(({ node, name }) => ({
      ...placeOf(script, node),
      name: name!,
      verdict: "can't be used",
      reason: `it needs styled-components on the page, and the build has runtime: false. ${adviceOn(name!)}`,
    }));
}

/** A warning for each package, and each file outside the build, through which a module still gets a library of run-time styles. */
export function runTimeImportWarnings(project: Project, file: string): string[] {
  const isCommonJs = (each: string): boolean =>
    /\brequire\(/.test(project.code(each)) && project.script(each).isWhole;
  const isTaken = (each: string): boolean => project.scope.includes(each) && !isCommonJs(each);
  return specifiersIn(project.code(file)).flatMap((specifier) => {
    const target = specifier.startsWith("styled-foundry") ? undefined : targetOf(project, file, specifier);
    if (target?.kind !== "package" && target?.kind !== "script") return [];
    const library = !isTaken(target.file) && stylingOf(target.file, isTaken).library;
    const name = isInstalled(target.file)
      ? packageOf(target.file).name
      : withSlashes(relative(process.cwd(), target.file));
    return library
      ? `${name} imports ${library}, so the bundle keeps that run time. To extract its styles, add its ES modules to the option include.`
      : [];
  });
}
