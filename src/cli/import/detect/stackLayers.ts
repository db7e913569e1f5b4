import type { FilePlan } from "../plan/plan";
import type { Axis } from "../source/axes";
import { mergeAll } from "../source/mergeTrees";
import { modeSlug } from "../source/modeNames";
import type { Report } from "../../../files/problems";
import { someToken, type GroupNode, type TokenNode, type TreeNode } from "../source/tokenTree";
import { schemeIn } from "../source/words";
import type { Layer } from "./innerModes";

export const hasCssModes = (tree: GroupNode): boolean =>
  someToken(tree, ({ spelling, cases }) => spelling === "css" && !!cases?.length);

function withCasesInBase<Node extends TreeNode>(node: Node): Node {
  if ("children" in node)
    return {
      ...node,
      children: new Map([...node.children].map(([key, each]) => [key, withCasesInBase(each)])),
    };
  return { ...node, cases: (node as TokenNode).cases?.map((each) => ({ ...each, isPartOfBase: true })) };
}

/** Trees whose tokens a later one replaces whole. Stylesheets would otherwise cascade, and keep their dark values. */
function asFallback(trees: GroupNode[], report: Report): GroupNode[] {
  return trees.some(hasCssModes) ? [withCasesInBase(mergeAll(trees, report))] : trees;
}

/** A layer's trees where some modes are in force. One that lacks `dark-dimmed` gives its dark. */
function treesIn(inForce: string[], { axes, treesFor }: Layer): GroupNode[] {
  const contextOf = ({ contexts, defaultContext }: Axis): string =>
    contexts.find((each) => inForce.includes(modeSlug(each))) ??
    contexts.find((each) => inForce.map(schemeIn).some((scheme) => scheme === modeSlug(each))) ??
    defaultContext;
  return treesFor(axes.map(contextOf));
}

/**
 * Lays the layers of the listed modes over the rest, and those of combinations over them. A listed axis's default
 * only fills in, from below, the tokens that its other modes would lack. `listed` are the plan's last axes.
 */
export function stackLayers(
  rest: Layer,
  listed: Axis[],
  layers: Map<string, Layer[]>,
  report: Report,
): FilePlan["treesFor"] {
  const defaults = listed.map(({ defaultContext }) => defaultContext);
  const combinations = [...layers.keys()]
    .filter((name) => name.includes(" "))
    .sort((a, b) => a.split(" ").length - b.split(" ").length);
  const combinationsIn = (modes: string[]): string[] =>
    combinations.filter((name) => name.split(" ").every((mode) => modes.includes(mode)));

  return (selection) => {
    const inForce = selection.filter(Boolean).map(modeSlug);
    const treesOf = (names: string[]): GroupNode[] =>
      names.flatMap((name) => layers.get(name) ?? []).flatMap((layer) => treesIn(inForce, layer));
    const above = [...selection.slice(-listed.length), ...combinationsIn(inForce)];
    const below = [...defaults, ...combinationsIn([...inForce, ...defaults])].filter(
      (name) => !above.includes(name),
    );
    return [...asFallback(treesOf(below), report), ...treesIn(inForce, rest), ...treesOf(above)];
  };
}
