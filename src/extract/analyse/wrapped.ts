import type { Origin } from "../modules/origins";
import { isStyledPackage, isToolkitFile, packageOf } from "../modules/packages";
import type { Project } from "../modules/Project";
import { stylingOf } from "../modules/runTimeImports";
import { outerOf } from "../syntax/nodes";
import type { Script } from "../syntax/outline";
import type { Reference } from "../syntax/readNames";
import { reachOf, type Reach } from "./reach";
import type { Site } from "./sites";
import { toolkitPath } from "./toolkitUses";

/** What a component's target may render, going by the names in its code. */
export interface Wrapped {
  /** The nearest components that the build compiles. */
  sites: Site[];
  /** The first package or file that styles a component at run time, beyond the build's reach. */
  runTimeSource: string | undefined;
}

function runTimeSourceOf(origin: Origin, script: Script): string | undefined {
  if (origin.kind === "package") {
    const home = packageOf(origin.file);
    const isStyled = !isToolkitFile(origin.file) && isStyledPackage(home) && !stylingOf(origin.file).isStatic;
    return isStyled ? (home.name ?? origin.specifier) : undefined;
  }
  const path = toolkitPath(origin);
  return path && /^(|styled|withVariants|createSlots)$/.test(path[0] ?? "") ? script.file : undefined;
}

export function wrappedBy(project: Project, site: Site): Wrapped {
  return project.memo(site, "wrapped", () => {
    const { sites, ends } = reachOf(project, site.script, site.wraps, {
      inSite: () => [],
      narrows: true,
      followsLazy: true,
    });
    return {
      sites,
      runTimeSource: ends.map(({ origin, script }) => runTimeSourceOf(origin, script)).find(Boolean),
    };
  });
}

/** Whether an element may be given the `className` of the component that renders it. Any other use of a name may pass it on too. */
function mayGetClassName({ chain }: Reference): boolean {
  const element = outerOf(chain.at(-1)!);
  if (element?.type !== "JSXOpeningElement") return true;
  return element.attributes.some(
    (each) =>
      each.type === "JSXSpreadAttribute" ||
      (/class|props/i.test(String(each.name.name)) && each.value?.type !== "StringLiteral"),
  );
}

const CLASS_FLOW = { inSite: ({ wraps }: Site) => wraps, follows: mayGetClassName, narrows: true };

/** The components and the mixins whose classes may be on the same element as a component's own, from the inside out. */
export function chainBelow(project: Project, site: Site): Reach {
  return project.memo(site, "chain", () => {
    const reach = reachOf(project, site.script, site.wraps, CLASS_FLOW);
    return { ...reach, sites: reach.sites.filter((each) => each !== site) };
  });
}

/** The components of a module that may share an element with a component of another module that wraps them. */
export function exposedSites(project: Project, script: Script): Set<Site> {
  const names = [...script.exports.values()].filter((name) => typeof name === "string");
  const nodes = names.flatMap((name) => script.declarations.get(name) ?? []).map(({ node }) => node);
  const statements = script.units.filter((unit) => !unit.names.length).map(({ node }) => node);
  const follows = (reference: Reference): boolean =>
    !script.imports.has(reference.name) && mayGetClassName(reference);
  return new Set(reachOf(project, script, [...nodes, ...statements], { ...CLASS_FLOW, follows }).sites);
}
