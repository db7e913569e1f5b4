import { originOf } from "../modules/origins";
import type { Project } from "../modules/Project";
import { ancestorsOf, outerOf, parentOf, uncast, type Node } from "../syntax/nodes";
import type { Script } from "../syntax/outline";
import type { Reference } from "../syntax/readNames";
import { sitesOf, type Site } from "./sites";
import { behindAliases } from "./toolkitUses";

type Nesting = Record<"outer" | "inner", Reference>;

/** The names of each element of a module's JSX and of the element around it, where both are top-level names. */
function nestingsIn({ references }: Script): Nesting[] {
  const names = new Map<Node | undefined, Reference>();
  for (const reference of references) {
    const tag = outerOf(reference.chain.at(-1)!);
    if (tag?.type === "JSXOpeningElement") names.set(parentOf(tag), reference);
  }
  return [...names].flatMap(([element, inner]): Nesting[] => {
    const outer = names.get([...ancestorsOf(element!)].find(({ type }) => type === "JSXElement"));
    return outer ? [{ outer, inner }] : [];
  });
}

function siteNamed(project: Project, script: Script, reference: Reference): Site | undefined {
  const origin = behindAliases(project, originOf(project, script, reference));
  if (origin.kind !== "binding" || origin.path.length) return undefined;
  const value = origin.script.declarations.get(origin.name)?.[0]?.value;
  return value && sitesOf(project, origin.script).sites.find(({ node }) => node === uncast(value));
}

/** The components that a site's own module renders just around it, or just inside it. */
export function neighboursOf(project: Project, { script, name }: Site, side: keyof Nesting): Site[] {
  const neighbours = project
    .memo(script, "nestings", () => nestingsIn(script))
    .filter((nesting) => nesting[side === "outer" ? "inner" : "outer"].name === name)
    .flatMap((nesting) => siteNamed(project, script, nesting[side]) ?? []);
  return [...new Set(neighbours)];
}
