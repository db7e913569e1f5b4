import { foreignWriters, withEffectImports } from "../../analyse/foreignWriters";
import { needsOf, type Reach } from "../../analyse/reach";
import { Realm } from "../../evaluate/Realm";
import type { Host } from "../../modules/host";
import type { Project } from "../../modules/Project";
import type { Reading } from "../../sheet/read/Speller";
import { NotStatic } from "../../sheet/read/NotStatic";
import type { Node } from "../../syntax/nodes";
import { placeOf, type Script } from "../../syntax/outline";

/** What one build keeps from module to module. */
export interface Planner {
  project: Project;
  /** All definitions share it, so a theme runs once. */
  realm: Realm;
  host: Omit<Host, "resolve">;
}

export const readingOf = ({ host }: Planner): Reading => ({ isInPlace: true, takesAssets: host.bundlesUrls });

/** What some top-level code needs, and the realm in which it runs. */
export interface Needs extends Reach {
  realm: Realm;
}

/**
 * Runs a step that evaluates some nodes. Where another module changes a value that they need, they get a realm of their own, so
 * that the change reaches no definition that doesn't import that module.
 */
export function runWithNeeds<Result>(
  planner: Planner,
  script: Script,
  nodes: Node[],
  step: (needs: Needs) => Result,
): Result {
  const { project, host } = planner;
  const files = new Set([script.file]);
  const reach = project.noting(files, () => needsOf(project, script, nodes));
  const scripts = withEffectImports(
    project,
    [...files].reverse().map((file) => project.script(file)),
  );
  const writers = foreignWriters(project, scripts, (unit) => reach.units.has(unit));
  const late = writers.find(([unit, home]) => home === script && unit.node.start! > nodes[0]!.start!);
  if (late)
    throw new NotStatic(`it reads a value that line ${placeOf(script, late[0].node).line} goes on to change`);

  const realm = writers.length ? new Realm(project, host.define) : planner.realm;
  return realm.run(placeOf(script, nodes[0]!), () => {
    for (const [unit, home] of writers) realm.runUnit(home, unit);
    return step({ ...reach, realm });
  });
}
