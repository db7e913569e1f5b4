import { isDeepStrictEqual } from "node:util";
import { settingsOf, splitModes } from "../../theme/modes/settings";
import { holderNamed } from "../analyse/holders";
import { behindAliases, isCompiled } from "../analyse/toolkitUses";
import { originOf } from "../modules/origins";
import { heldBy } from "../plan/definition/heldValues";
import { runWithNeeds, type Planner } from "../plan/definition/planner";
import { pageSettingsOf, type PageSettings } from "../static/compiledTheme";
import { attempt } from "../sheet/read/NotStatic";
import {
  callOf,
  isCall,
  keyOf,
  keysTakenFrom,
  memberOn,
  outerOf,
  parentOf,
  uncast,
  type Node,
} from "../syntax/nodes";
import { referenceAt, type Script } from "../syntax/outline";
import type { Reference } from "../syntax/readNames";

// Most uses of a theme need only a little of it. With that in their place, the code that builds the theme leaves the bundle.

type Theme = { theme: object; axes: object; raw: (modes?: unknown) => object };

type Replacement =
  | { kind: "modes"; settings: PageSettings; axes: object }
  /** The theme's variables are in the stylesheet, so its `GlobalStyle` has nothing to do. */
  | { kind: "globalStyle" }
  | { kind: "data"; value: unknown };

/** `home` is the file that defines the theme. */
export type ThemeUse = Replacement & { node: Node; home: string };

const OF_MODES = /^(ModeScript|modeNames|axes)$/;

/** The theme that a reference starts with, and the node that names it. */
function themeAt(
  planner: Planner,
  script: Script,
  reference: Reference,
): { theme: Theme; node: Node; home: string } | undefined {
  const { project } = planner;
  const origin = behindAliases(project, originOf(project, script, reference));
  if (origin.kind !== "binding" || !isCompiled(project, origin.script.file)) return undefined;
  const holder = holderNamed(project, origin.script, origin.name);
  if (!holder) return undefined;
  const nodes = holder.units.map(({ node }) => node);
  const found = attempt(() =>
    runWithNeeds(planner, holder.script, nodes, (needs) => ({ all: heldBy(needs, holder) })),
  );
  const held = (found.reason === undefined ? found.all : []).find(
    ({ kind, keys }) => kind === "theme" && keys.every((key, index) => origin.path[index] === key),
  );
  const node = held && reference.chain[reference.path.length - (origin.path.length - held.keys.length)];
  return node && { theme: held.value as unknown as Theme, node, home: holder.script.file };
}

/** Whether a node is the theme that `useMode` or `ModeScope` is given. */
function isGivenForModes(script: Script, node: Node): boolean {
  const outer = outerOf(node)!;
  const attribute = outer.type === "JSXExpressionContainer" && parentOf(outer)!;
  const element =
    attribute && attribute.type === "JSXAttribute" && attribute.name.name === "theme" && parentOf(attribute);
  const user = isCall(outer) ? outer.callee : element && element.type === "JSXOpeningElement" && element.name;
  const reference = user && referenceAt(script, user);
  const imported = reference && script.imports.get(reference.name);
  if (!imported || imported.specifier !== "styled-foundry/client") return false;
  return /^(useMode|ModeScope)$/.test(imported.name === "*" ? reference.path.join() : imported.name);
}

/** The keys that the code reads from a node, where it uses nothing else of it. */
function keysRead(node: Node): (string | undefined)[] {
  const member = memberOn(node);
  const outer = outerOf(member ?? node)!;
  // A closing tag would still name the theme.
  if (member) return [outer.type === "JSXOpeningElement" && !outer.selfClosing ? undefined : keyOf(member)];
  return keysTakenFrom(node) ?? [undefined];
}

/** The least of some data that the code reads, unless it changes that or JSON can't hold it. */
function dataUse(node: Node, value: unknown): (Replacement & { node: Node }) | undefined {
  const member = memberOn(node);
  const key = member && keyOf(member);
  if (
    key !== undefined &&
    typeof value === "object" &&
    value &&
    Object.hasOwn(value, key) &&
    !callOf(member!)
  )
    return dataUse(member!, Reflect.get(value, key));
  const outer = outerOf(node)!;
  const isChanged =
    outer.type === "AssignmentExpression" ? uncast(outer.left) === node : /^(Update|Unary)/.test(outer.type);
  const isPlain =
    value !== undefined &&
    typeof value !== "function" &&
    isDeepStrictEqual(JSON.parse(JSON.stringify(value)), value);
  return isPlain && !isChanged ? { kind: "data", node, value } : undefined;
}

function replacementFor(
  script: Script,
  theme: Theme,
  node: Node,
): (Replacement & { node: Node }) | undefined {
  const keys = keysRead(node);
  if (isGivenForModes(script, node) || keys.every((key) => OF_MODES.test(key ?? "")))
    return { kind: "modes", node, settings: pageSettingsOf(settingsOf(theme)!), axes: theme.axes };
  if (keys.every((key) => key === "GlobalStyle")) return { kind: "globalStyle", node };
  const member = memberOn(node);
  if (member && keys[0] === "theme") return dataUse(member, theme.theme);
  const call = member && keys[0] === "raw" && callOf(member);
  if (!call || !isCall(call)) return undefined;
  const [modes] = call.arguments;
  if (modes && modes.type !== "StringLiteral") return undefined;
  // A mode that doesn't exist is left to throw where it stands.
  if (!splitModes(modes?.value).every((name) => settingsOf(theme)!.modeNames.includes(name)))
    return undefined;
  return dataUse(call, theme.raw(modes?.value));
}

/** `references` are those that are still in the module once its styles are gone. */
export function themeUsesOf(planner: Planner, script: Script, references: Reference[]): ThemeUse[] {
  return references.flatMap((reference) => {
    const mayBeTheme =
      [...reference.path, ...keysRead(reference.chain.at(-1)!)].some((key) =>
        /^(theme|raw|GlobalStyle|ModeScript|modeNames|axes)$/.test(key ?? ""),
      ) || isGivenForModes(script, reference.chain.at(-1)!);
    const found = mayBeTheme && themeAt(planner, script, reference);
    const use = found && replacementFor(script, found.theme, found.node);
    return use ? { ...use, home: found.home } : [];
  });
}
