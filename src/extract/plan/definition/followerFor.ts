import { relative } from "node:path";
import { checkedFormOf } from "../../../theme/defined/checkTheme";
import { holderNamed } from "../../analyse/holders";
import { mayBeAlive } from "../../analyse/liveValues";
import { behindAliases } from "../../analyse/toolkitUses";
import { FunctionFollower } from "../../follow/FunctionFollower";
import { ProvidedTheme } from "../../follow/values/ProvidedTheme";
import { exportsOf } from "../../modules/origins";
import { withSlashes } from "../../modules/packages";
import type { Follower } from "../../sheet/read/branching";
import { NotStatic, saying } from "../../sheet/read/NotStatic";
import { placeOf, type Script } from "../../syntax/outline";
import { isSourceError, sourceError } from "../../syntax/sourceError";
import { runWithNeeds, type Needs, type Planner } from "./planner";

interface NamedTheme {
  theme: ProvidedTheme;
  /** The code that makes it. */
  needs: Needs;
}

function findTheme(planner: Planner, script: Script): NamedTheme {
  const { project } = planner;
  const found = new Map<unknown, { name: string; needs: Needs }>();
  for (const [name, exported] of exportsOf(project, script)) {
    const origin = behindAliases(project, exported);
    const holder = origin.kind === "binding" && holderNamed(project, origin.script, origin.name);
    if (!holder) continue;
    const nodes = holder.units.map(({ node }) => node);
    runWithNeeds(planner, holder.script, nodes, (needs) => {
      const value = needs.realm.valueOf(origin);
      const units = new Map([...needs.units, ...holder.units.map((unit) => [unit, holder.script] as const)]);
      if (checkedFormOf(value)) found.set(value, { name, needs: { ...needs, units } });
    });
  }
  const [first, second] = found;
  if (first && !second) return { theme: new ProvidedTheme(checkedFormOf(first[0])!), needs: first[1].needs };
  const problem = first
    ? `several themes: ${[...found.values()].map(({ name }) => name).join(", ")}. Name a module that exports only the provider's`
    : "no result of defineTheme. Export the theme whose tokens the provider holds";
  throw sourceError(
    `[styled-foundry] The option theme names ${withSlashes(relative(process.cwd(), script.file))}, which exports ${problem}.`,
    placeOf(script, script.program),
  );
}

/** The theme that the option `theme` names. It throws where that module has none or several. */
export function namedTheme(planner: Planner): NamedTheme | undefined {
  const { project } = planner;
  if (!project.scope.themeFile) return undefined;
  const script = project.script(project.scope.themeFile);
  return project.memo(script, "named theme", () =>
    saying("reads the theme, which can't be made at build time:", () => findTheme(planner, script)),
  );
}

const NOWHERE = { file: "", line: 0, column: 0 };

/** What reads the functions of one definition. A lenient one leaves out the parts that it can't follow. */
export function followerFor(planner: Planner, { realm }: Needs, { isLenient = false } = {}): Follower {
  const { project } = planner;
  // Only a page has run this code so far, so its failure here is no fault of the user's.
  function run(step: () => unknown): unknown {
    try {
      return realm.run(NOWHERE, step);
    } catch (error) {
      if (!(error instanceof NotStatic) && !isSourceError(error)) throw error;
      const [line] = error.message.replace(/^.*?:\d+:\d+: /, "").split("\n");
      throw new NotStatic(`calls code that can't run at build time (${line})`);
    }
  }
  return new FunctionFollower(
    {
      run,
      evaluate: (script, node) => run(() => realm.evaluate(script, node)),
      mayBeAlive: (script, reference) =>
        project.memo(reference, "alive", () => mayBeAlive(project, script, reference)),
      theme: () => namedTheme(planner)?.theme,
    },
    { hasProvider: project.scope.hasRunTime, isLenient },
  );
}
