import { holderNamed, type Holder } from "../analyse/holders";
import { behindAliases, isCompiled, STYLES_MODULE } from "../analyse/toolkitUses";
import { exportOf, exportsOf, targetOf, type Origin } from "../modules/origins";
import { packageOf } from "../modules/packages";
import type { Project } from "../modules/Project";
import type { Script } from "../syntax/outline";

/** An origin in a package that is built on the toolkit, followed into that package. */
function entered(project: Project, origin: Origin): Origin | undefined {
  if (origin.kind !== "package") return origin;
  return packageOf(origin.file).needs.includes("styled-foundry")
    ? exportOf(project, origin.file, origin.path)
    : undefined;
}

/** The exports of a script that come from modules which the plugin doesn't take. Most indexes have none, and nothing is parsed. */
function exportsFromOutside(project: Project, script: Script): Origin[] {
  return [...script.exports].flatMap(([name, exported]) => {
    const imported = typeof exported === "string" ? script.imports.get(exported) : exported;
    const target = imported && targetOf(project, script.file, imported.specifier);
    const isOutside =
      target?.kind === "package" || (target?.kind === "script" && !project.scope.includes(target.file));
    return (isOutside && exportOf(project, script.file, [name])) || [];
  });
}

/** The holders of other modules that a script exports again, which is how one asks for the stylesheet of a theme from elsewhere. */
export function passedOnHolders(
  project: Project,
  script: Script,
): { holder: Holder; hasOwnSheet: boolean }[] {
  const origins = STYLES_MODULE.test(script.file)
    ? exportsOf(project, script).map(([, origin]) => origin)
    : exportsFromOutside(project, script);
  return origins.flatMap((exported) => {
    const inside = entered(project, behindAliases(project, exported));
    const origin = inside && behindAliases(project, inside);
    const isElsewhere = origin?.kind === "binding" && origin.script !== script && !origin.path.length;
    const holder = isElsewhere && holderNamed(project, origin.script, origin.name);
    return holder ? { holder, hasOwnSheet: isCompiled(project, holder.script.file) } : [];
  });
}
