import type { Function as FunctionNode } from "@babel/types";
import { contains, keyOf, namesIn, outerOf, type Node } from "../syntax/nodes";
import { textOf, type Script } from "../syntax/outline";
import { within, type Capture } from "../syntax/readNames";
import { BUILD, withoutTypes, type Edit } from "./runnableCode";

// A function of the props is never called to see what it does. Its source is read instead. So, as the user's code runs,
// each function that it makes is noted with its node, and with a way to read the local names that it closes over.

/** Reads each local name around a function. */
export type Closure = Record<string, () => unknown>;

export interface FunctionSource {
  script: Script;
  node: FunctionNode;
  closure: Closure;
}

const sources = new WeakMap<object, FunctionSource>();

export const sourceOf = (value: unknown): FunctionSource | undefined => sources.get(value as object);

/** The uses that some code makes of the local names around it. */
export const capturesOf = (script: Script, node: Node): Capture[] =>
  within(script.captures, node).filter(({ home }) => !contains(node, home));

/** A function as an expression with no types, which any script can hold. */
export function plainCodeOf({ script, node }: Pick<FunctionSource, "script" | "node">): string {
  const text =
    node.type === "ObjectMethod"
      ? `function ${script.code.slice(node.key.end!, node.end!)}`
      : textOf(script, node);
  return withoutTypes(script, `(${text})`).slice(1, -1);
}

/** The functions in some code that can be noted where they are made. */
export function functionsIn(script: Script, node: Node): FunctionNode[] {
  const isPlain = (each: FunctionNode): boolean =>
    each.type === "ObjectMethod" ? each.kind === "method" && !each.computed : !each.type.includes("Method");
  return within(script.functions, node)
    .map((each) => each.node)
    .filter((each) => isPlain(each) && !each.async && !each.generator);
}

const insertion = (position: number, text: string): Edit => ({
  node: { start: position, end: position } as Node,
  text,
});

/** The edits that hand each function to the build, with its index. */
export function noteEdits(script: Script, functions: FunctionNode[]): Edit[] {
  const edits = functions.map((node, index): [opening: Edit[], closing: Edit] => {
    const names = new Set(capturesOf(script, node).map(({ name }) => name));
    const start = `${BUILD}.note(${index}, `;
    const end = `, { ${[...names].map((name) => `${name}: () => ${name}`).join(", ")} })`;
    if (node.type === "FunctionDeclaration" && node.id)
      return [[], insertion(node.end!, `;${start}${node.id.name}${end};`)];
    // The brackets keep `new function () {}` what it is.
    const opening =
      node.type === "ObjectMethod"
        ? insertion(node.key.end!, `: (${start}function `)
        : insertion(node.start!, `(${start}`);
    return [[opening], insertion(node.end!, `${end})`)];
  });
  // Where several functions end together, the innermost must close first.
  return [...edits.flatMap(([opening]) => opening), ...edits.map(([, closing]) => closing).reverse()];
}

/** The name that a function would have taken from its place, if no call stood around it. */
function inferredName(node: FunctionNode): string | undefined {
  const outer = node.type === "ObjectMethod" ? node : outerOf(node)!;
  return outer.type === "VariableDeclarator" ? namesIn(outer.id)[0] : keyOf(outer);
}

export function noteFunction(made: { name: string }, source: FunctionSource): object {
  sources.set(made, source);
  return made.name ? made : Object.defineProperty(made, "name", { value: inferredName(source.node) ?? "" });
}
