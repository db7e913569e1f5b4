import { toolkitPathOf } from "../analyse/toolkitUses";
import type { Project } from "../modules/Project";
import { ancestorsOf, callOf, isCall, type Node } from "../syntax/nodes";
import type { Script } from "../syntax/outline";
import { within } from "../syntax/readNames";

// A test is a function of the props that `modifier` or `variants` is given. It never runs at build time, but stays in the script.

export interface TestSource {
  script: Script;
  node: Node;
}

const sources = new WeakMap<object, TestSource[]>();

/** The expressions in some code that give a test, and that use only top-level names. */
export function testsIn(project: Project, script: Script, node: Node): Node[] {
  return within(script.references, node).flatMap((reference) => {
    const call = callOf(reference.chain.at(-1)!);
    const [test] = isCall(call) && !reference.isDeferred ? call.arguments : [];
    if (!test || /^(StringLiteral|SpreadElement)$/.test(test.type)) return [];
    const isInBlock = [...ancestorsOf(test)].some(({ type }) => /^(Block|For|Switch|TSModule)/.test(type));
    return !isInBlock && /^(modifier|variants)$/.test(toolkitPathOf(project, script, reference)?.join() ?? "")
      ? test
      : [];
  });
}

/** Remembers the expression that gave a test. */
export function noteTest(test: unknown, source: TestSource): unknown {
  if (typeof test === "function") sources.set(test, [...sourcesOf(test), source]);
  return test;
}

export const sourcesOf = (test: object): TestSource[] => sources.get(test) ?? [];
