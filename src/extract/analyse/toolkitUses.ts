import { RUNTIME, STATIC } from "../modules/entryPoints";
import { originOf, toolkitNamedBy, type Origin } from "../modules/origins";
import type { Project } from "../modules/Project";
import {
  ancestorsOf,
  calleeName,
  callOf,
  contains,
  isCall,
  isFunctionNode,
  keyOf,
  outerOf,
  uncast,
  withMembers,
  type Node,
} from "../syntax/nodes";
import { referenceAt, type Script } from "../syntax/outline";
import { within, type Reference } from "../syntax/readNames";

/** The functions that make a styled component. */
export const COMPONENT_MAKERS = [
  "styled",
  "withVariants",
  "createSlots",
  "withAttrs",
  "withContainer",
] as const;

export const MIXIN_MAKERS = ["componentVariants", "slotVariants"];

/** The functions whose results are extracted as values, wherever the top level keeps them. */
export const VALUE_MAKERS = [...MIXIN_MAKERS, "keyframes", "defineTheme"];

const NOTABLE = new Set([...COMPONENT_MAKERS, ...VALUE_MAKERS, "classNames", "createGlobalStyle"]);

// A file with none of these words is left alone, so that most of an app's files are never parsed.
export const MAY_HOLD_DEFINITIONS =
  /styled|[sS]tyles|css|keyframes|Variants|createSlots|withAttrs|withContainer|classNames|[tT]heme|[tT]okens|\.extend\b/;

export const STYLES_MODULE = /\.styles\.(ts|tsx|js|mjs)$/;

/** Whether a file is compiled in place. */
export function isCompiled(project: Project, file: string): boolean {
  if (!project.scope.isInPlace || !project.scope.includes(file)) return false;
  if (!STYLES_MODULE.test(file) && !MAY_HOLD_DEFINITIONS.test(project.code(file))) return false;
  const { isWhole, specifiers } = project.script(file);
  // A file that imports the runtime has been compiled before, by its own package's build.
  return !isWhole && !specifiers.includes(RUNTIME) && !specifiers.includes(STATIC);
}

/** The export of styled-components or of the toolkit that an origin is, and then the keys that are read from it. */
export function toolkitPath(origin: Origin): string[] | undefined {
  if (origin.kind !== "toolkit") return undefined;
  return origin.path[0] === "default" ? ["styled", ...origin.path.slice(1)] : origin.path;
}

/** What a name stands for, where it is only another name for something: `const a = b.c`, or `const { a } = b`. */
export function aliasOf(script: Script, name: string): Pick<Reference, "name" | "path"> | undefined {
  const [unit, other] = script.declarations.get(name) ?? [];
  const reference = unit?.value && !other && referenceAt(script, unit.value);
  if (!reference) return undefined;
  const pattern = unit.node.type === "VariableDeclarator" ? unit.node.id : undefined;
  if (!pattern || pattern.type === "Identifier") return reference;
  const properties = pattern.type === "ObjectPattern" ? pattern.properties : [];
  const property = properties.find(
    (each) => each.type === "ObjectProperty" && each.value.type === "Identifier" && each.value.name === name,
  );
  const key = property && keyOf(property);
  return key === undefined ? undefined : { name: reference.name, path: [...reference.path, key] };
}

// A longer chain of aliases is a circle.
const MAX_ALIASES = 20;

/** An origin, beyond any constants that only name it again. */
export function behindAliases(project: Project, origin: Origin, depth = 0): Origin {
  const alias = origin.kind === "binding" && depth < MAX_ALIASES && aliasOf(origin.script, origin.name);
  if (!alias) return origin;
  return behindAliases(
    project,
    originOf(project, origin.script, { name: alias.name, path: [...alias.path, ...origin.path] }),
    depth + 1,
  );
}

export const isCalled = ({ node }: Reference): boolean => !!callOf(withMembers(node));

/** The `toolkitPath` of a reference. Inside a function, an import is followed only where its name suggests it. */
export function toolkitPathOf(project: Project, script: Script, reference: Reference): string[] | undefined {
  const imported = script.imports.get(reference.name);
  const isLikely =
    (!reference.isDeferred && isCalled(reference)) ||
    !!toolkitNamedBy(imported?.specifier) ||
    [reference.name, imported?.name, ...reference.path].some((name) => NOTABLE.has(name!));
  return isLikely ? toolkitPath(behindAliases(project, originOf(project, script, reference))) : undefined;
}

/** The methods that call a function which they are given before they return. */
const LOOPS = /^(map|flatMap|forEach|reduce|filter|from|mapValues)$/;

function isLoopBody(node: Node): boolean {
  const outer = outerOf(node);
  return isCall(outer) && (!!callOf(node) || LOOPS.test(calleeName(outer)));
}

/** Whether a node runs when the module does, as the callback of a top-level `map` does. */
export function runsAtOnce(node: Node): boolean {
  return [...ancestorsOf(node)].every((each) => !isFunctionNode(each) || isLoopBody(each));
}

/** The names that some code calls as it runs, or gives a loop to call. What the toolkit is given is left out. */
export function calleesIn(project: Project, script: Script, node: Node): Reference[] {
  const callees: Reference[] = [];
  let toolkitCall: Node | undefined;
  for (const reference of within(script.references, node)) {
    if (toolkitCall && contains(toolkitCall, reference.node)) continue;
    if (!(isCalled(reference) || isLoopBody(reference.chain.at(-1)!)) || !runsAtOnce(reference.node))
      continue;
    callees.push(reference);
    if (toolkitPathOf(project, script, reference)) toolkitCall = outermostCall(reference.node);
  }
  return callees;
}

/** A chain of calls as a whole, as `styled.a.attrs(b)(c)` is. */
export function outermostCall(node: Node): Node {
  const call = callOf(withMembers(node));
  return call ? outermostCall(call) : uncast(node);
}
