import { needsOf } from "../analyse/reach";
import { extractHolder } from "../plan/definition/extractHolder";
import { planModule, type ModulePlan, type Outcome, type PlannedHolder } from "../plan/planModule";
import type { Planner } from "../plan/definition/planner";
import { contains, type Node } from "../syntax/nodes";
import { placeOf, type Script } from "../syntax/outline";
import { within } from "../syntax/readNames";
import { deadStatements } from "./deadCode";
import { globalStylesOf, type PlannedGlobal } from "./globalStyles";
import { themeUsesOf, type ThemeUse } from "./themeUses";
import { redirectsOf, runTimeUsesOf } from "./toolkitImports";

/** What more is done to a module so that it runs without styled-components. */
export interface Standalone {
  redirects: [specifier: Node, replacement: string][];
  globals: PlannedGlobal[];
  themeUses: ThemeUse[];
  /** The holders whose mixins take the place of their whole value. */
  replaced: PlannedHolder[];
  dead: Node[];
}

export type StandalonePlan = ModulePlan & { standalone?: Standalone };

const valueNodeOf = ({ holder }: PlannedHolder): Node => holder.units[0]!.value!;

const isInside = (nodes: Node[], inner: Node): boolean => nodes.some((each) => contains(each, inner));

function isReplaceable(planner: Planner, { holder, mixins }: PlannedHolder): boolean {
  const extraction = extractHolder(planner, holder);
  const [{ node }, writer] = holder.units as [{ node: Node }, unknown?];
  const isWhole = !writer && (node.type !== "VariableDeclarator" || node.id.type === "Identifier");
  return isWhole && mixins.length > 0 && extraction.reason === undefined && extraction.isOnlyMixins;
}

/** A holder that still runs on the page can't extend a mixin of another, which has only its classes there. */
function extendsOnPage(planner: Planner, { holder, mixins }: PlannedHolder): Outcome[] {
  const { script, name, units } = holder;
  if (!mixins.length) return [];
  const nodes = units.map(({ node }) => node);
  const needed = needsOf(planner.project, script, nodes).units;
  const extending = [...needed, ...units.map((unit) => [unit, script] as const)].some(
    ([unit, home]) => within(home.extensions, unit.node).length,
  );
  const reason =
    "it keeps an extended mixin among other values, and the build has runtime: false. Give that mixin a constant of its own";
  return extending ? [{ ...placeOf(script, units[0]!.node), name, reason }] : [];
}

/** The names in the code of the tests that stay in the script. */
function namesInReaders({ sites, holders, uses }: ModulePlan): Set<string> {
  const forms = [
    ...sites.flatMap(({ forms: own }) => own ?? []),
    ...holders.flatMap(({ mixins }) => mixins),
  ].map(([, form]) => form);
  const code = [...forms, ...uses.map(({ form }) => form)].flatMap(({ readers }) => readers).join();
  return new Set(code.match(/[\p{ID_Continue}$]+/gu));
}

/** With `checksTypes`, a later step needs the module's own code and types, so none of that is cut. */
export function planStandalone(planner: Planner, script: Script, checksTypes: boolean): StandalonePlan {
  const plan = planModule(planner, script);
  const globals = globalStylesOf(planner, script);
  const replaced = checksTypes ? [] : plan.holders.filter((each) => isReplaceable(planner, each));
  const gone = [
    ...plan.sites.flatMap(({ site, forms }) => (forms ? site.styles : [])),
    ...globals.flatMap(({ styles }) => styles),
    ...replaced.map(valueNodeOf),
  ];
  const uses = plan.uses.filter(({ node }) => !isInside(gone, node));
  const keyframes = plan.holders.flatMap((each) => (each.keyframes === undefined ? [] : valueNodeOf(each)));
  const remaining = checksTypes
    ? []
    : script.references.filter(({ node }) => !isInside([...gone, ...keyframes], node));
  const found = themeUsesOf(planner, script, remaining);
  const cut = [...gone, ...[...uses, ...found].map(({ node }) => node)];
  const dead = checksTypes ? [] : deadStatements(planner.project, script, cut, namesInReaders(plan));

  const isAlive = ({ node }: { node: Node }): boolean => !isInside(dead, node);
  const alive = plan.holders.filter(({ holder }) => isAlive(holder.units[0]!));
  const holders = alive.filter((each) => !replaced.includes(each));
  const themeUses = found.filter(isAlive);
  const companions = globals.flatMap((each) => (each.reason === undefined ? each.companions : []));
  const themes = new Set([
    ...companions.flatMap((each) => each.themes),
    ...themeUses.map(({ home }) => home),
  ]);
  for (const { file, kind } of plan.sheets) if (kind === "theme") themes.delete(file);
  return {
    ...plan,
    holders,
    uses: uses.filter(isAlive),
    strays: plan.strays.filter(isAlive),
    pureUnits: plan.pureUnits.filter(isAlive),
    standalone: {
      redirects: redirectsOf(script).filter(([node]) => !isInside([...gone, ...dead], node)),
      globals: globals.filter(isAlive),
      themeUses,
      replaced: alive.filter((each) => replaced.includes(each)),
      dead,
    },
    stylesheets: [...new Set([...plan.stylesheets, ...companions.flatMap((each) => each.stylesheets)])],
    sheets: [...[...themes].map((file) => ({ file, kind: "theme" as const })), ...plan.sheets],
    outcomes: [
      ...runTimeUsesOf(planner.project, script),
      ...plan.outcomes,
      ...(checksTypes ? [] : holders.flatMap((each) => extendsOnPage(planner, each))),
      ...globals.map(({ node, name, reason }) => ({ ...placeOf(script, node), name, reason })),
    ],
  };
}
