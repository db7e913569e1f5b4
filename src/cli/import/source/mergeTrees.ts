import type { Report } from "../../../files/problems";
import { asGroup, limiter, type GroupNode, type TokenNode, type TreeNode } from "./tokenTree";

function mergeTokens(earlier: TokenNode, later: TokenNode): TokenNode {
  if (earlier.spelling !== "css" || later.spelling !== "css")
    return { ...later, type: later.type ?? earlier.type };
  // Stylesheets cascade, so one may add a mode to a property of another.
  const kept = earlier.cases?.filter(({ isPartOfBase }) => !isPartOfBase || later.value === undefined);
  const cases = [...(kept ?? []), ...(later.cases ?? [])];
  return later.value === undefined ? { ...earlier, cases } : { ...later, cases };
}

/** Groups merge deeply, and a later token replaces an earlier one whole. */
export function mergeTrees(
  earlier: TreeNode | undefined,
  later: TreeNode,
  report: Report,
  keys: string[] = [],
  step = limiter(),
): TreeNode {
  if (!earlier) return later;
  step(later.file, keys);
  if (!("children" in earlier) && !("children" in later)) return mergeTokens(earlier, later);
  if (!("children" in earlier) || !("children" in later)) {
    const place = { file: later.file, path: keys.join(".") };
    report.warnings.add(
      `a token and a group of ${earlier.file} share a name, so the token is the group's $root`,
      place,
    );
  }
  const [first, second] = [asGroup(earlier), asGroup(later)];
  const children = new Map(first.children);
  for (const [key, child] of second.children)
    children.set(key, mergeTrees(children.get(key), child, report, [...keys, key], step));
  return {
    ...second,
    type: second.type ?? first.type,
    children,
    base: second.base ?? first.base,
    isList: second.isList ?? first.isList,
    description: second.description ?? first.description,
  };
}

/** The trees of several files as one. */
export function mergeAll(trees: GroupNode[], report: Report): GroupNode {
  const children = new Map<string, TreeNode>();
  for (const tree of trees) {
    // A file's own type is for its tokens, not for those of the other files.
    for (const [key, child] of tree.children) {
      const typed = tree.type && !child.type ? { ...child, type: tree.type } : child;
      children.set(key, mergeTrees(children.get(key), typed, report, [key]));
    }
  }
  return { file: trees[0]?.file ?? "", children };
}
