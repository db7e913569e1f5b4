import { portableName } from "../modules/packages";
import type { Project } from "../modules/Project";
import { idOf } from "../sheet/nameStyles";
import {
  ancestorsOf,
  callOf,
  contains,
  isCall,
  isFunctionNode,
  keyOf,
  memberOn,
  namesIn,
  outerOf,
  uncast,
  valueAt,
  type Node,
} from "../syntax/nodes";
import type { Script } from "../syntax/outline";
import type { Reference } from "../syntax/readNames";
import { COMPONENT_MAKERS, isCompiled, toolkitPathOf } from "./toolkitUses";

type Maker = (typeof COMPONENT_MAKERS)[number];

/** A call that makes a component, or a family of them, as its module runs. */
export interface Site {
  script: Script;
  node: Node;
  maker: Maker;
  /** What the source calls it. */
  name: string;
  /** Its class, which is the same in every build. A toolkit component that has a name keeps the class of that. */
  id: string;
  /** Its target and its attrs, which may name the components that it wraps. */
  wraps: Node[];
  /** What gives its styles: a template, the arguments in its place, a mixin or a family. */
  styles: Node[];
  /** Of a `styled` call, the `styled.div` or the `styled(Target)` at its start. */
  factory?: Node;
  /** Of a toolkit call, its last argument. */
  options?: Node | undefined;
}

/** A use of a component maker that is no site, and so stays at run time. */
export interface Stray {
  node: Node;
  name: string;
  reason: string;
  /** The mixin or the family that it is given. */
  mixins?: Node | undefined;
}

export interface Sites {
  /** In the order in which they are made. */
  sites: Site[];
  strays: Stray[];
}

type Shape = Pick<Site, "node" | "wraps" | "styles" | "factory" | "options"> & { ownId?: string | undefined };

const argumentsOf = (node: Node | undefined): Node[] => (isCall(node) ? node.arguments : []);

function literalIn(config: Node | undefined, key: string): Node | undefined {
  const bare = config && uncast(config);
  return bare?.type === "ObjectExpression" ? valueAt(bare, key) : undefined;
}

/** The `componentId` that some configs spell out, unless a `displayName` goes before it. */
function spelledId(configs: Node[]): string | undefined {
  const id = literalIn(configs.at(-1), "componentId");
  return id?.type === "StringLiteral" && !configs.some((each) => literalIn(each, "displayName"))
    ? id.value
    : undefined;
}

/** Reads `styled.div`, or `styled(Target)`, then any `attrs` and `withConfig`, and then the styles. */
function styledShape({ chain }: Reference, rest: string[]): Shape | undefined {
  const top = chain.at(rest.length === 2 ? -2 : -1);
  const factory = top && (rest.length ? top : (callOf(top) ?? memberOn(top)));
  if (!factory || rest.length > 2) return undefined;
  const wraps = argumentsOf(factory).slice(0, 1);
  const configs: Node[] = [];
  let head = factory;
  for (let method = memberOn(head); method; method = memberOn(head)) {
    const call = callOf(method);
    const list = { attrs: wraps, withConfig: configs }[keyOf(method) ?? ""];
    if (!isCall(call) || !Array.isArray(list)) return undefined;
    list.push(...call.arguments);
    head = call;
  }
  const node = callOf(head);
  const styles = node?.type === "TaggedTemplateExpression" ? [node.quasi] : argumentsOf(node);
  return node && styles.length ? { node, factory, wraps, styles, ownId: spelledId(configs) } : undefined;
}

function toolkitShape({ chain }: Reference, maker: Maker): Shape | undefined {
  const node = callOf(chain.at(-1)!);
  const given = argumentsOf(node);
  const [first, second, third] = given;
  if (!node || !first || given.some(({ type }) => type === "SpreadElement")) return undefined;
  if (maker === "withContainer") return { node, wraps: [first], styles: [], options: second };
  if (!second) return undefined;
  if (maker === "withAttrs") return { node, wraps: [first, second], styles: [], options: third };
  const [target, mixins] = maker === "createSlots" ? [second, first] : [first, second];
  return { node, wraps: [target], styles: [mixins], options: third };
}

/** The name that the source gives to the result of some code. */
export function nameOf(node: Node): string {
  const keys: string[] = [];
  for (const each of ancestorsOf(node)) {
    if (each.type === "ObjectProperty") keys.unshift(keyOf(each) ?? "");
    if (each.type === "AssignmentExpression") keys.unshift(keyOf(each.left) ?? namesIn(each.left).join());
    if (each.type === "VariableDeclarator" || each.type === "FunctionDeclaration")
      return [namesIn(each.id ?? null).at(-1), ...keys].filter(Boolean).join(".") || "default";
  }
  return keys.filter(Boolean).join(".") || "default";
}

/** Why a call that has the right shape is no site, if it is none. */
function misplacement(node: Node, earlier: Site[]): string | undefined {
  const ancestors = [...ancestorsOf(node)];
  if (ancestors.some((each) => isFunctionNode(each) || each.type === "ClassBody"))
    return "it is made inside a function. Move it to the top level of its module";
  if (ancestors.some(({ type }) => /^(Block|For|While|DoWhile|Switch|TSModule)/.test(type)))
    return "it is made inside a block. Move it to the top level of its module";
  const isInStyles = earlier.some(({ styles }) => styles.some((each) => contains(each, node)));
  return isInStyles ? "it is made inside the styles of another component" : undefined;
}

function findSites(project: Project, script: Script): Sites {
  const found: Sites = { sites: [], strays: [] };
  const timesNamed = new Map<string, number>();
  for (const reference of script.references) {
    const [maker, ...rest] = (toolkitPathOf(project, script, reference) ?? []) as [Maker, ...string[]];
    if (!COMPONENT_MAKERS.includes(maker)) continue;
    const shape = maker === "styled" ? styledShape(reference, rest) : toolkitShape(reference, maker);
    const node = shape?.node ?? reference.node;
    const name = nameOf(node);
    const reason = shape
      ? misplacement(node, found.sites)
      : `its ${maker} isn't called where it is named, with all its arguments`;
    if (shape && !reason) {
      const count = timesNamed.set(name, (timesNamed.get(name) ?? 0) + 1).get(name);
      const { ownId, ...parts } = shape;
      found.sites.push({
        ...parts,
        script,
        maker,
        name,
        id: ownId ?? `sf-${idOf([portableName(script.file), name, count])}`,
      });
    } else if (isWorthNaming(reference, maker, shape)) {
      found.strays.push({
        node,
        name,
        reason: reason!,
        mixins: maker === "styled" ? undefined : shape?.styles[0],
      });
    }
  }
  found.sites.sort((a, b) => a.node.end! - b.node.end!);
  return found;
}

/** Another name for a maker is no definition. Nor are attrs, which add no rules, or a tag that takes a mixin's classes as they are. */
function isWorthNaming({ chain }: Reference, maker: Maker, shape: Shape | undefined): boolean {
  if (maker === "withAttrs" || maker === "withContainer") return false;
  if (!shape)
    return !/^(VariableDeclarator|ExportDefaultDeclaration)$/.test(outerOf(chain.at(-1)!)?.type ?? "");
  return maker !== "withVariants" || shape.wraps[0]!.type !== "StringLiteral" || isCall(shape.styles[0]);
}

const NONE: Sites = { sites: [], strays: [] };

/** The components that a script makes. One that isn't compiled has none that the build can change. */
export function sitesOf(project: Project, script: Script): Sites {
  return project.memo(script, "sites", () =>
    isCompiled(project, script.file) ? findSites(project, script) : NONE,
  );
}

/** The sites inside a node that are inside no other site there. */
export function sitesIn(project: Project, script: Script, node: Node): Site[] {
  const inside = sitesOf(project, script).sites.filter((site) => contains(node, site.node));
  return inside.filter((site) => !inside.some((other) => other !== site && contains(other.node, site.node)));
}

/** The tag that a site renders, where the source spells it and no attrs can replace it. */
export function tagOf({ factory, wraps }: Site): string | undefined {
  const [target, attrs] = wraps;
  if (factory && !isCall(factory)) return target ? undefined : keyOf(factory);
  return target?.type === "StringLiteral" && !attrs ? target.value : undefined;
}
