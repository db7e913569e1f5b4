import { compile, serialize, stringify } from "stylis";
import { nameOf } from "../analyse/sites";
import { toolkitPathOf } from "../analyse/toolkitUses";
import { fileOfAsset } from "../evaluate/outside";
import { companionsOf, type Companions } from "../plan/extractHolder";
import { attempt, readingOf, runWithNeeds, type Attempt, type Needs, type Planner } from "../plan/planner";
import { collectEntries } from "../sheet/read/collectEntries";
import { withoutOwners } from "../sheet/read/markedText";
import { ASSET, NotStatic } from "../sheet/read/NotStatic";
import { namesRunTimeId } from "../sheet/write/compileRules";
import { compileKeyframes } from "../sheet/write/keyframes";
import { ancestorsOf, callOf, isCall, isFunctionNode, type Node } from "../syntax/nodes";
import type { Script } from "../syntax/outline";

/** A call of `createGlobalStyle`. */
interface GlobalCall {
  script: Script;
  node: Node;
  name: string;
  /** Its template, or the arguments in its place. */
  styles: Node[];
}

interface GlobalCss {
  /** Its finished CSS, with an imported file between each two texts. */
  texts: string[];
  assets: string[];
  companions: Companions;
}

export type PlannedGlobal = GlobalCall & Attempt<GlobalCss>;

const ASSET_TEXT = new RegExp(`(${ASSET}-\\w+)`);

function compileGlobal(planner: Planner, call: GlobalCall, needs: Needs): GlobalCss {
  const collected = attempt(() => collectEntries(needs.realm.evaluateTemplate(call), readingOf(planner)));
  const readsProps =
    collected.reason === undefined
      ? collected.sheetVariants.length > 0
      : collected.reason.endsWith("of the props");
  if (readsProps)
    throw new NotStatic(
      "it holds a function of the props. Read the theme with a token helper, and make a global style for each case",
    );
  if (collected.reason !== undefined) throw new NotStatic(collected.reason);
  const { text, keyframes } = collected;
  const rules = serialize(compile(withoutOwners(text)), stringify);
  if (namesRunTimeId(rules)) throw new NotStatic("it selects a component whose class is made at run time");
  const parts = (rules + [...keyframes].map(compileKeyframes).join("")).split(ASSET_TEXT);
  return {
    texts: parts.filter((_, index) => index % 2 === 0),
    assets: parts.filter((_, index) => index % 2).map(fileOfAsset),
    companions: companionsOf(planner, needs),
  };
}

export function globalStylesOf(planner: Planner, script: Script): PlannedGlobal[] {
  return script.references.flatMap((reference) => {
    const isMaker = toolkitPathOf(planner.project, script, reference)?.join() === "createGlobalStyle";
    const node = isMaker && callOf(reference.chain.at(-1)!);
    if (!node) return [];
    const styles =
      node.type === "TaggedTemplateExpression" ? [node.quasi] : isCall(node) ? node.arguments : [];
    const call = { script, node, name: nameOf(node), styles };
    if ([...ancestorsOf(node)].some(isFunctionNode) || !styles.length)
      return { ...call, reason: "it is made inside a function. Move it to the top level of its module" };
    return {
      ...call,
      ...attempt(() => runWithNeeds(planner, script, styles, (needs) => compileGlobal(planner, call, needs))),
    };
  });
}
