import { describeCycle } from "../../../data/dependencyOrder";
import { didYouMean } from "../../../messages/didYouMean";
import { quote } from "../../../messages/quote";
import { MAX_DEPTH } from "../../../theme/tree/limits";
import { mergeTrees } from "./mergeTrees";
import { describePlace, refuseLimit, type Report } from "../../../files/problems";
import { limiter, type GroupNode, type TreeNode } from "./tokenTree";

/** Applies each `$extends`, which may name a group from any file. A group whose base is wrong keeps its own tokens. */
export function expandBases(root: GroupNode, report: Report): GroupNode {
  const step = limiter();
  const expanded = new Map<GroupNode, GroupNode>();
  const trail: { group: GroupNode; path: string }[] = [];

  function findBase({ base = [], file }: GroupNode, path: string): GroupNode | undefined {
    let found: TreeNode | undefined = root;
    for (const [depth, key] of base.entries()) {
      if (found && "children" in found && found.base && !found.children.has(key))
        found = expand(found, base.slice(0, depth));
      found = found && "children" in found ? found.children.get(key) : undefined;
    }
    if (found && "children" in found) return expand(found, base);
    const hint = found ? "" : didYouMean(base.join("."), root.children.keys());
    report.warnings.add(
      `${describePlace({ file, path })}: it extends ${quote(base.join("."))}, which is no group, so it has only its own tokens.${hint}`,
    );
    return undefined;
  }

  function expand(group: GroupNode, keys: string[]): GroupNode | undefined {
    if (expanded.has(group)) return expanded.get(group);
    const path = keys.join(".");
    const start = trail.findIndex((each) => each.group === group);
    if (start >= 0) {
      const cycle = describeCycle([...trail.slice(start).map((each) => each.path), path]);
      report.warnings.add(`groups extend each other in a cycle: ${cycle}. The last step is left out`, group);
      return undefined;
    }
    if (trail.push({ group, path }) > MAX_DEPTH * 8)
      refuseLimit(
        `${describePlace({ file: group.file, path })}: too many groups extend each other in a row.`,
      );

    // Most groups extend nothing, and a large theme can't afford a copy of each.
    let { children } = group;
    for (const [key, child] of group.children) {
      const changed = "children" in child ? (expand(child, [...keys, key]) ?? emptied(child)) : child;
      if (changed === child) continue;
      if (children === group.children) children = new Map(children);
      children.set(key, changed);
    }
    const own = children === group.children && !group.base ? group : { ...group, children, base: undefined };
    const merged = mergeTrees(group.base && findBase(group, path), own, report, keys, step) as GroupNode;
    trail.pop();
    expanded.set(group, merged).set(merged, merged);
    return merged;
  }
  return expand(root, [])!;
}

/** What stands for a group that is met again inside itself. */
function emptied(group: GroupNode): GroupNode {
  return { ...group, children: new Map(), base: undefined };
}
