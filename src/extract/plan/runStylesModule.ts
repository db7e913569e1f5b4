import { basename } from "node:path";
import { quote } from "../../messages/quote";
import { changesOf, isState } from "../analyse/changes";
import { effectsOf, foreignWriters } from "../analyse/foreignWriters";
import { needsOf } from "../analyse/reach";
import { Realm } from "../evaluate/Realm";
import { exportsOf, importGraph } from "../modules/origins";
import type { Project } from "../modules/Project";
import { NotStatic } from "../sheet/read/NotStatic";
import { isDeferredUnit, placeOf, type Script } from "../syntax/outline";
import { within } from "../syntax/readNames";
import type { Planner } from "./definition/planner";

/** The scripts that run along with one, and why that can't be at build time, if it can't. */
interface Company {
  scripts: Script[];
  obstacle: string | undefined;
}

/** Of the user's files, only those run whose exports are used, or that are imported for their effect. */
function companyOf(project: Project, script: Script, isStylesModule: boolean): Company {
  return project.memo(script, `company ${isStylesModule}`, () => {
    const passed = new Set([script.file]);
    const { units, ends, exported } = project.noting(passed, () => ({
      ...needsOf(
        project,
        script,
        script.units.filter((unit) => isStylesModule || !isDeferredUnit(unit)).map(({ node }) => node),
      ),
      exported: isStylesModule ? exportsOf(project, script).map(([, origin]) => origin) : [],
    }));
    const effects = effectsOf(
      project,
      [...passed].map((file) => project.script(file)),
    );
    const unknown = [...ends.map(({ origin }) => origin), ...exported, ...effects].find(
      ({ kind }) => kind === "unknown",
    );
    const readsMeta = script.references.some(({ name }) => name === "import.meta");
    return {
      scripts: [
        ...units.values(),
        ...exported.flatMap((origin) => (origin.kind === "binding" ? origin.script : [])),
        ...effects.flatMap((target) => (target.kind === "script" ? project.script(target.file) : [])),
      ],
      obstacle:
        (unknown?.kind === "unknown" && `it imports ${quote(unknown.specifier)}, which is no file`) ||
        (readsMeta ? `${basename(script.file)} reads import.meta, which only the bundler knows` : undefined),
    };
  });
}

/** Whether running some scripts again could give other values, because one changes what another has. */
function shareState(project: Project, scripts: Script[]): boolean {
  const hasState = (script: Script): boolean =>
    [...changesOf(project, script).setters.keys()].some((name) =>
      script.units.some(
        (unit) =>
          within(script.references, unit.node).some((each) => each.name === name) &&
          isState(project, script, name, unit),
      ),
    );
  return (
    foreignWriters(project, scripts, () => true).length > 0 ||
    scripts.some((script) => project.memo(script, "hasState", () => hasState(script)))
  );
}

/** A module's exports, in the order in which their values are declared. In a stylesheet, a mixin that is declared later should win. */
function exportedValues(project: Project, realm: Realm, script: Script): object {
  const positionOf = (name: string): number =>
    script.declarations.get(script.exports.get(name) as string)?.[0]!.node.start ?? -1;
  const exported = exportsOf(project, script).sort(
    ([a], [b]) => positionOf(a) - positionOf(b) || (a < b ? -1 : 1),
  );
  return Object.fromEntries(exported.map(([name, origin]) => [name, realm.valueOf(origin)]));
}

/** Runs a styles module as a whole, and hands its exports to a step that may call their functions. */
export function runStylesModule<Result>(
  planner: Planner,
  script: Script,
  step: (exported: object, realm: Realm) => Result,
): Result {
  const { project, host } = planner;
  const running = new Set([script]);
  for (const each of running) {
    const { scripts, obstacle } = companyOf(project, each, each === script);
    if (obstacle) throw new NotStatic(obstacle);
    for (const other of scripts) running.add(other);
  }
  const imported = importGraph(project, script).flatMap((target) =>
    target.kind === "script" ? project.script(target.file) : [],
  );
  const ordered = [...imported.filter((each) => running.has(each)), script];
  const realm = shareState(project, ordered) ? new Realm(project, host.define) : planner.realm;
  return realm.run(placeOf(script, script.program), () => {
    for (const each of ordered)
      for (const unit of each.units.filter((one) => !isDeferredUnit(one))) realm.runUnit(each, unit);
    return step(exportedValues(project, realm, script), realm);
  });
}
