import { addTo } from "../../../../data/listMaps";
import type { Report } from "../../../../files/problems";
import type { Document } from "../../read/files";
import type { TreeReader } from "../../read/TreeReader";
import type { Axis } from "../../source/axes";
import type { GroupNode } from "../../source/tokenTree";
import { blocksOf, type Block } from "./blocks";
import { baseOf, toToken, type Cascade, type Entry } from "./cascade";
import { conditionsOf, splitQueries } from "./conditions";
import { findModes, type StylesheetModes } from "./findModes";
import { Layer } from "./Layer";
import { withSwitches } from "./withSwitches";
import { ROOT_DEPTH } from "./selectorMarks";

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

const hasPair = ({ declarations }: Block): boolean =>
  declarations.some(({ value }) => /light-dark\(/i.test(value));

/** The colour schemes that some blocks name without a selector. */
function schemesIn(blocks: Block[]): string[] {
  const inQueries = blocks.flatMap(
    ({ queries, alternatives }) => (alternatives.length && splitQueries(queries).scheme) || [],
  );
  return [...new Set([...(blocks.some(hasPair) ? ["light", "dark"] : []), ...inQueries])];
}

/** Tells each axis which of its contexts have `color-scheme: dark`. */
function markDarkContexts(blocks: Block[], modes: StylesheetModes): void {
  const conditions = blocks
    .filter(({ isDark }) => isDark)
    .flatMap((block) => conditionsOf(block, modes, new Map()));
  const dark = conditions.flatMap(({ when }) => (when.length === 1 ? when : []));
  const isRootDark = conditions.some(({ when, unless }) => !when.length && !unless.length);
  for (const axis of modes.axes) {
    axis.darkContexts = axis.contexts.filter((context) => dark.includes(context));
    if (isRootDark && axis.contexts.includes("dark") && blocks.some(hasPair)) axis.defaultContext = "dark";
  }
}

/** A browser works a `var()` out on the element that declares it, so a mode on an inner element comes too late for it. */
function noteLateModes(properties: Map<string, Entry[]>, cascade: Cascade, { notes }: Report): void {
  const isInner = ({ condition }: Entry): boolean =>
    condition.hasMarks && (condition.depth ?? ROOT_DEPTH) > ROOT_DEPTH;
  const late = new Set([...properties].flatMap(([name, entries]) => (entries.some(isInner) ? name : [])));
  for (const [path, entries] of late.size ? properties : []) {
    const base = late.has(path) ? undefined : baseOf(entries, cascade);
    if (base?.condition.depth !== ROOT_DEPTH) continue;
    const names = base.declaration.value.match(/(?<=var\(\s*--)[^\s,)]+/g) ?? [];
    if (names.some((name) => late.has(name)))
      notes.add(
        "an alias follows its target's modes, though a browser works it out on the root, before they apply",
        {
          file: base.block.file,
          path,
        },
      );
  }
}

/**
 * Reads the custom properties of some stylesheets. They are read together, since one may hold the root and
 * another a mode. Each gets a tree of its own, so that they can be modes of each other too.
 */
export function readStylesheets(
  inputs: Document[],
  reader: TreeReader,
  hasInnerModes: boolean,
): Map<Document, GroupNode> {
  const { documents, report } = reader;
  const outermost = new Layer();
  const all = withSwitches(inputs.flatMap((input) => blocksOf(input, outermost, documents)));
  const blocks = all.filter(({ declarations }) => declarations.length);
  const modes = findModes(blocks, schemesIn(blocks), inputs.some(stylesComponents));
  markDarkContexts(all, modes);

  const queryAxes = new Map<string, Axis>();
  const byInput = new Map(inputs.map((input) => [input, new Map<string, Entry[]>()]));
  for (const block of blocks) {
    const conditions = conditionsOf(block, modes, queryAxes);
    if (!conditions.length)
      report.warnings.add("custom properties are left out where they apply to neither the root nor a mode", {
        file: block.file,
        path: block.label,
      });
    for (const declaration of block.declarations)
      for (const condition of conditions)
        addTo(byInput.get(block.input)!, declaration.name, { declaration, block, condition });
  }
  for (const axis of [...modes.axes, ...queryAxes.values()]) reader.modes.addAxis(axis);

  const cascade: Cascade = {
    layers: new Map(outermost.inOrder().map((layer, place) => [layer, place])),
    darkContexts: [...new Set(["dark", ...modes.axes.flatMap((axis) => axis.darkContexts!)])],
    hasInnerModes,
    report,
  };
  return new Map(
    [...byInput].map(([input, properties]) => {
      noteLateModes(properties, cascade, report);
      const children = new Map(
        Array.from(properties, ([name, entries]) => [name, toToken(entries, cascade)]),
      );
      return [input, { file: input.file, children }];
    }),
  );
}
