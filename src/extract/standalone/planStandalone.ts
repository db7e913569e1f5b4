import { planModule, type ModulePlan } from "../plan/planModule";
import type { Planner } from "../plan/planner";
import { contains, type Node } from "../syntax/nodes";
import { placeOf, type Script } from "../syntax/outline";
import { globalStylesOf, type PlannedGlobal } from "./globalStyles";
import { themeUsesOf, type ThemeUse } from "./themeUses";
import { redirectsOf, runTimeUsesOf } from "./toolkitImports";

/** What more is done to a module so that it runs without styled-components. */
export interface Standalone {
  redirects: [specifier: Node, replacement: string][];
  globals: PlannedGlobal[];
  themeUses: ThemeUse[];
}

export type StandalonePlan = ModulePlan & { standalone?: Standalone };

export function planStandalone(planner: Planner, script: Script): StandalonePlan {
  const plan = planModule(planner, script);
  const globals = globalStylesOf(planner, script);
  const gone = [
    ...plan.sites.flatMap(({ site, forms }) => (forms ? site.styles : [])),
    ...plan.holders.flatMap(({ holder, keyframes }) =>
      keyframes === undefined ? [] : holder.units[0]!.node,
    ),
    ...globals.flatMap(({ styles }) => styles),
  ];
  const kept = script.references.filter(({ node }) => !gone.some((each) => contains(each, node)));
  const themeUses = themeUsesOf(planner, script, kept);

  const companions = globals.flatMap((each) => (each.reason === undefined ? each.companions : []));
  const themes = new Set([
    ...companions.flatMap((each) => each.themes),
    ...themeUses.map(({ home }) => home),
  ]);
  for (const { file, kind } of plan.sheets) if (kind === "theme") themes.delete(file);
  return {
    ...plan,
    uses: plan.uses.filter(({ node }) => !gone.some((each) => contains(each, node))),
    standalone: { redirects: redirectsOf(script), globals, themeUses },
    stylesheets: [...new Set([...plan.stylesheets, ...companions.flatMap((each) => each.stylesheets)])],
    sheets: [...[...themes].map((file) => ({ file, kind: "theme" as const })), ...plan.sheets],
    outcomes: [
      ...runTimeUsesOf(script),
      ...plan.outcomes,
      ...globals.map(({ node, name, reason }) => ({ ...placeOf(script, node), name, reason })),
    ],
  };
}
