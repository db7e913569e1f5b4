import { joinAxes } from "../source/axes";
import { checkModeCount, type TokenModes } from "../source/TokenModes";
import type { FilePlan, Plan } from "./plan";

/** Adds the axes that tokens bring themselves. One that shares a context with the files' switches with them. */
export function withTokenModes(plan: FilePlan, modes: TokenModes): Plan {
  const axes = joinAxes(plan.axes, modes.axes());
  checkModeCount(axes.slice(plan.axes.length).flatMap(({ contexts }) => contexts.slice(1)).length);
  return {
    ...plan,
    axes,
    fileAxisCount: plan.axes.length,
    treesFor: (selection) =>
      plan.treesFor(
        plan.axes.map(({ contexts, defaultContext }, index) =>
          contexts.includes(selection[index]!) ? selection[index]! : defaultContext,
        ),
      ),
  };
}
