import { replaceCalls } from "../../../../css/replaceCalls";
import { quote } from "../../../../messages/quote";
import type { Document } from "../../read/files";
import type { TreeReader } from "../../read/TreeReader";
import type { Axis } from "../../source/axes";
import { modeSlug } from "../../source/modeNames";
import { checkModeCount, type TokenCase } from "../../source/TokenModes";
import { emptyGroup, type GroupNode, type TokenNode } from "../../source/tokenTree";
import { blocksOf, type Block, type Declaration } from "./blocks";
import { findModes, queryAxis, type StylesheetModes } from "./findModes";
import type { Mark } from "./selectorMarks";

type Condition = Required<Pick<TokenCase, "when" | "unless" | "rank">>;

const SCHEME_QUERY =
  /^(?:(?:only )?(?:screen|all) and )?\( ?prefers-color-scheme ?: ?(light|dark) ?\)(?: and (.+))?$/i;

/** A block's queries as the colour scheme that they ask for, and the others. */
function splitQueries(queries: string[]): { scheme: string | undefined; others: string[] } {
  const matches = queries.map((query) => (query.includes(",") ? null : SCHEME_QUERY.exec(query)));
  const others = queries.flatMap((query, index) => (matches[index] ? (matches[index][2] ?? []) : query));
  return {
    scheme: matches.findLast(Boolean)?.[1]!.toLowerCase(),
    others: others.filter((query) => !/^(only )?(screen|all)$/i.test(query)),
  };
}

/** When one way of matching applies, or `undefined` where it needs something that is no mode. */
function conditionOf(
  marks: Mark[],
  scheme: string | undefined,
  { axes, contextOf }: StylesheetModes,
): Condition | undefined {
  const contexts = marks.filter((mark) => !mark.isNegated).map(contextOf);
  if (contexts.includes(undefined)) return undefined;
  // One element is in one mode of an axis. The last that is named is the most exact, as in [data-mode=dark][data-dark-theme=dim].
  const byAxis = new Map<Axis | undefined, string>();
  for (const context of [scheme, ...contexts])
    if (context)
      byAxis.set(
        axes.find((axis) => axis.contexts.includes(context)),
        context,
      );
  const unless = marks.flatMap((mark) => (mark.isNegated && contextOf(mark)) || []);
  return { when: [...byAxis.values()], unless, rank: contexts.filter(Boolean).length };
}

function conditionsOf(block: Block, modes: StylesheetModes, queryAxes: Map<string, Axis>): Condition[] {
  const { scheme, others } = splitQueries(block.queries);
  const all = block.alternatives.flatMap((marks) => conditionOf(marks, scheme, modes) ?? []);
  // What the root gets, the modes listed beside it inherit.
  const atRoot = all.filter(({ rank }) => !rank);
  const distinct = new Map((atRoot.length ? atRoot : all).map((each) => [JSON.stringify(each), each]));
  return [...distinct.values()].map((each) => {
    for (const query of others) if (!queryAxes.has(query)) queryAxes.set(query, queryAxis(query));
    return { ...each, when: [...each.when, ...others.map((query) => queryAxes.get(query)!.contexts[1]!)] };
  });
}

// A file of tokens may have a few ordinary rules, such as one for the body.
const MAX_ORDINARY_RULES = 20;

function stylesComponents({ css }: Document): boolean {
  let count = 0;
  css!.walkRules(({ nodes, selector }) => {
    const isStep = /^(from|to|[\d.]+%)(,|$)/.test(selector);
    if (!isStep && nodes.some((node) => node.type === "decl" && !node.prop.startsWith("--"))) count++;
  });
  return count > MAX_ORDINARY_RULES;
}

function declare(
  root: GroupNode,
  file: string,
  { name, value, description }: Declaration,
  condition: Condition,
): void {
  const token = (root.children.get(name) ?? { file, value: undefined, spelling: "css" }) as TokenNode;
  root.children.set(name, token);
  token.description ??= description;
  const light = replaceCalls(value, "light-dark", (first) => first);
  const dark = replaceCalls(value, "light-dark", (first, second) => second?.() ?? first);
  const isPartOfBase = !condition.when.length && !condition.unless.length;
  if (isPartOfBase)
    Object.assign(token, { file, value: light, cases: token.cases?.filter((each) => !each.isPartOfBase) });
  else (token.cases ??= []).push({ ...condition, value: light });
  if (light !== dark)
    (token.cases ??= []).push({ ...condition, when: [...condition.when, "dark"], value: dark, isPartOfBase });
}

/**
 * Reads the custom properties of some stylesheets. They are read together, since one may hold the root and
 * another a mode. Each gets a tree of its own, so that they can be modes of each other too.
 */
export function readStylesheets(inputs: Document[], reader: TreeReader): Map<Document, GroupNode> {
  const blocks = inputs.flatMap((input) => blocksOf(input, reader.documents));
  const hasPairs = blocks.some(({ declarations }) =>
    declarations.some(({ value }) => /light-dark\(/i.test(value)),
  );
  const schemes = blocks.flatMap(
    ({ queries, alternatives }) => (alternatives.length && splitQueries(queries).scheme) || [],
  );
  const modes = findModes(
    blocks,
    [...new Set([...(hasPairs ? ["light", "dark"] : []), ...schemes])],
    inputs.some(stylesComponents),
  );
  const queryAxes = new Map<string, Axis>();

  const trees = new Map(inputs.map((input) => [input, emptyGroup(input.file)]));
  for (const block of blocks) {
    const conditions = conditionsOf(block, modes, queryAxes);
    checkModeCount(queryAxes.size, block.file);
    if (!conditions.length)
      reader.report.warnings.add(
        "custom properties are left out where they apply to neither the root nor a mode",
        { file: block.file, path: block.label },
      );
    for (const condition of conditions)
      for (const declaration of block.declarations)
        declare(trees.get(block.input)!, block.file, declaration, condition);
  }
  for (const { name, defaultContext } of modes.axes.filter((axis) => axis.isDefaultGuessed))
    reader.report.notes.add(
      `the CSS gives ${quote(name)} no default, so that is ${quote(modeSlug(defaultContext))}`,
    );
  for (const axis of [...modes.axes, ...queryAxes.values()]) reader.modes.addAxis(axis);
  return trees;
}
