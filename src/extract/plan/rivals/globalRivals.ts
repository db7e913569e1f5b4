import { basename } from "node:path";
import { css } from "styled-components";
import { quote } from "../../../messages/quote";
import { globalCallsOf, type GlobalCall } from "../../analyse/globalCalls";
import { tagOf, type Site } from "../../analyse/sites";
import { knownRules } from "../../sheet/compileStyles";
import { LEFT_OUT } from "../../sheet/read/branching";
import { aimsOf, aimsTie } from "../../sheet/write/aims";
import { looseRules, type GlobalRule } from "../../sheet/write/globalTies";
import type { Node } from "../../syntax/nodes";
import { placeOf } from "../../syntax/outline";
import { rulesOf } from "../definition/extractSite";
import { followerFor } from "../definition/followerFor";
import { runWithNeeds, type Needs, type Planner } from "../definition/planner";
import { orNone } from "./orNone";

// A global style is written at run time, and so comes after every extracted rule. With no plugin, it loses its ties with the
// components that are made after it. No module knows which those are, so any component that ties with one stays at run time.

interface GlobalRival extends GlobalRule {
  call: GlobalCall;
}

/** A global style's template, with any interpolation left out that only a page can work out. */
function stylesOf({ script, styles }: GlobalCall, { realm }: Needs): unknown[] {
  const valueOf = (node: Node): unknown =>
    orNone(() => [realm.run(placeOf(script, node), () => realm.evaluate(script, node))])[0] ?? LEFT_OUT;
  const [first] = styles;
  if (first!.type !== "TemplateLiteral") return css(...(styles.map(valueOf) as [never]));
  return css(
    first!.quasis.map(({ value }) => value.cooked) as never,
    ...(first!.expressions.map(valueOf) as never[]),
  );
}

function rivalsOf(planner: Planner, call: GlobalCall): GlobalRival[] {
  const rules = runWithNeeds(planner, call.script, call.styles, (needs) =>
    knownRules(stylesOf(call, needs), followerFor(planner, needs, { isLenient: true })),
  );
  return looseRules(rules).map((rule) => ({ ...rule, call }));
}

function allRivals(planner: Planner): GlobalRival[] {
  const { project } = planner;
  return project.memo(project, "global rivals", () =>
    project.scope
      .globalStyleFiles()
      .flatMap((file) => orNone(() => globalCallsOf(project, project.script(file))))
      .flatMap((call) => (call.isAtTopLevel ? orNone(() => rivalsOf(planner, call)) : [])),
  );
}

/** Why a site can't be extracted beside the project's global styles, if it can't. */
export function globalTie(
  planner: Planner,
  site: Site,
): { reason: string; waitsFor: GlobalCall[] } | undefined {
  const mayBeEarlier = ({ call }: GlobalRival): boolean =>
    call.script !== site.script || call.node.start! < site.node.start!;
  const rules = rulesOf(planner, site);
  const rivals = (rules.length ? allRivals(planner) : []).filter(mayBeEarlier);
  const ownAims = rivals.length ? aimsOf(rules, tagOf(site)) : [];
  const rival = rivals.find(({ aims }) => aims.some((aim) => ownAims.some((own) => aimsTie(own, aim))));
  if (!rival) return undefined;
  const { selector, call } = rival;
  const reason =
    `it ties with ${quote(selector)} in the global style ${call.name} of ${basename(call.script.file)}. ` +
    "If components should win, put that selector in :where()";
  return { reason, waitsFor: [call] };
}
