import type { Project } from "../modules/Project";
import { ancestorsOf, callOf, isCall, isFunctionNode, type Node } from "../syntax/nodes";
import type { Script } from "../syntax/outline";
import { nameOf } from "./sites";
import { toolkitPathOf } from "./toolkitUses";

/** A call of `createGlobalStyle`. */
export interface GlobalCall {
  script: Script;
  node: Node;
  name: string;
  /** Its template, or the arguments in its place. */
  styles: Node[];
  /** Whether it has styles, and runs when its module does. */
  isAtTopLevel: boolean;
}

export function globalCallsOf(project: Project, script: Script): GlobalCall[] {
  return script.references.flatMap((reference) => {
    const isMaker = toolkitPathOf(project, script, reference)?.join() === "createGlobalStyle";
    const node = isMaker && callOf(reference.chain.at(-1)!);
    if (!node) return [];
    const styles =
      node.type === "TaggedTemplateExpression" ? [node.quasi] : isCall(node) ? node.arguments : [];
    const isAtTopLevel = styles.length > 0 && ![...ancestorsOf(node)].some(isFunctionNode);
    return { script, node, name: nameOf(node), styles, isAtTopLevel };
  });
}
