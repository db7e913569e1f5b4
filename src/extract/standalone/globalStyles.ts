import { compile, serialize, stringify, type Element } from "stylis";
import { quote } from "../../messages/quote";
import { globalCallsOf, type GlobalCall } from "../analyse/globalCalls";
import { fileOfAsset } from "../evaluate/outside";
import { companionsOf, type Companions } from "../plan/definition/extractHolder";
import { followerFor } from "../plan/definition/followerFor";
import { readingOf, runWithNeeds, type Needs, type Planner } from "../plan/definition/planner";
import { collectEntries } from "../sheet/read/collectEntries";
import { withoutOwners } from "../sheet/read/markedText";
import { ASSET, HOLDS_FUNCTION, NotStatic, attempt, type Attempt } from "../sheet/read/NotStatic";
import { namesRunTimeId } from "../sheet/write/compileRules";
import { compileKeyframes } from "../sheet/write/keyframes";
import { isClosed } from "../sheet/write/malformed";
import type { Script } from "../syntax/outline";

interface GlobalCss {
  /** Its finished CSS, with an imported file between each two texts. */
  texts: string[];
  assets: string[];
  companions: Companions;
}

export type PlannedGlobal = GlobalCall & Attempt<GlobalCss>;

const ASSET_TEXT = new RegExp(`(${ASSET}-\\w+)`);

/** styled-components inserts each rule by itself, but here all are in one text. */
function refuseUnclosed(elements: Element[]): void {
  for (const { type, value, children } of elements) {
    if (type !== "comm" && !isClosed(value))
      throw new NotStatic(
        `it has ${quote(value)}, whose open quote or bracket would swallow the rules after it. Close it, and keep a string on one line`,
      );
    if (Array.isArray(children)) refuseUnclosed(children);
  }
}

function compileGlobal(planner: Planner, call: GlobalCall, needs: Needs): GlobalCss {
  const follower = followerFor(planner, needs);
  const collected = attempt(() =>
    collectEntries(needs.realm.evaluateTemplate(call), { ...readingOf(planner), follower }),
  );
  const readsProps =
    collected.reason === undefined
      ? collected.sheetVariants.length > 0
      : /of the props($| that gives the open)/.test(collected.reason);
  if (readsProps)
    throw new NotStatic(
      `it ${HOLDS_FUNCTION}. Read the theme with a token helper, and make a global style for each case`,
    );
  if (collected.reason !== undefined) throw new NotStatic(collected.reason);
  const { text, keyframes } = collected;
  const elements = compile(withoutOwners(text));
  refuseUnclosed(elements);
  const rules = serialize(elements, stringify);
  if (namesRunTimeId(rules)) throw new NotStatic("it selects a component whose class is made at run time");
  const parts = (rules + [...keyframes].map(compileKeyframes).join("")).split(ASSET_TEXT);
  return {
    texts: parts.filter((_, index) => index % 2 === 0),
    assets: parts.filter((_, index) => index % 2).map(fileOfAsset),
    companions: companionsOf(planner, needs, follower.readsTheme),
  };
}

export function globalStylesOf(planner: Planner, script: Script): PlannedGlobal[] {
  return globalCallsOf(planner.project, script).map((call) => {
    if (!call.isAtTopLevel)
      return { ...call, reason: "it is made inside a function. Move it to the top level of its module" };
    return {
      ...call,
      ...attempt(() =>
        runWithNeeds(planner, script, call.styles, (needs) => compileGlobal(planner, call, needs)),
      ),
    };
  });
}
