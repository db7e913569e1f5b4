import { importGraph, originOf, type Target } from "../modules/origins";
import type { Project } from "../modules/Project";
import type { Script, Unit } from "../syntax/outline";
import { within } from "../syntax/readNames";
import { changesOf, isStatic, memberAssignedBy } from "./changes";

/** What some scripts import for the effect alone, at any depth. */
export function effectsOf(project: Project, scripts: Script[]): Target[] {
  return scripts.flatMap((script) => importGraph(project, script, ({ effectImports }) => effectImports));
}

/** Some scripts, each after those that it imports for their effect. */
export function withEffectImports(project: Project, scripts: Script[]): Script[] {
  const imported = (script: Script): Script[] =>
    effectsOf(project, [script]).flatMap((target) =>
      target.kind === "script" ? project.script(target.file) : [],
    );
  return [...new Set(scripts.flatMap((script) => [...imported(script), script]))];
}

/** The statements of some scripts that change a value which they import from one of some units. */
export function foreignWriters(
  project: Project,
  scripts: Script[],
  isNeeded: (unit: Unit) => boolean,
): [Unit, Script][] {
  return scripts.flatMap((script) =>
    [...changesOf(project, script).writers]
      .filter(([name]) => script.imports.has(name))
      .flatMap(([name, units]) => {
        const changesNeeded = (unit: Unit): boolean =>
          within(script.references, unit.node).some((reference) => {
            const origin = reference.name === name && originOf(project, script, reference);
            return (
              origin &&
              origin.kind === "binding" &&
              isNeeded(origin.script.declarations.get(origin.name)![0]!)
            );
          });
        const isOnComponent = (unit: Unit): boolean =>
          isStatic(unit, name) || memberAssignedBy(unit, name)?.key === "defaultProps";
        return units.filter((unit) => !isOnComponent(unit) && changesNeeded(unit));
      })
      .sort((a, b) => a.node.start! - b.node.start!)
      .map((unit): [Unit, Script] => [unit, script]),
  );
}
