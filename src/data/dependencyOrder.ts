/**
 * Calls `visit` on each node, after all that it depends on. It uses no recursion, so a chain may be
 * as long as the theme. `onCycle` gets the members of a cycle, with the first repeated at the end.
 */
export function visitInDependencyOrder<Node>(
  nodes: Iterable<Node>,
  dependenciesOf: (node: Node) => Node[],
  visit: (node: Node) => void,
  onCycle: (cycle: Node[]) => never,
): void {
  const isDone = new Map<Node, boolean>();
  const trail: { node: Node; waiting: Node[] }[] = [];

  function enter(node: Node): void {
    const state = isDone.get(node);
    if (state === false) {
      const members = trail.map((step) => step.node);
      onCycle([...members.slice(members.indexOf(node)), node]);
    }
    if (state) return;
    isDone.set(node, false);
    trail.push({ node, waiting: dependenciesOf(node) });
  }

  for (const root of nodes) {
    enter(root);
    for (let step = trail.at(-1); step; step = trail.at(-1)) {
      if (step.waiting.length) {
        enter(step.waiting.pop()!);
      } else {
        visit(step.node);
        isDone.set(step.node, true);
        trail.pop();
      }
    }
  }
}

/** A cycle as a message shows it, with the middle of a long one left out. */
export function describeCycle(paths: string[]): string {
  return (paths.length > 12 ? [...paths.slice(0, 10), "…", paths.at(-1)] : paths).join(" -> ");
}
