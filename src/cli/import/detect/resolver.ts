import { ownExtensionOf } from "../../../files/ownExtension";
import { oneOf, quote } from "../../../messages/quote";
import type { FilePlan } from "../plan/plan";
import type { Document } from "../read/files";
import { at, isObject, textAt, type JsonObject } from "../../../files/json";
import type { TreeReader } from "../read/TreeReader";
import { createAxis, type Axis } from "../source/axes";
import { refuse, refuseLimit } from "../../../files/problems";
import type { GroupNode } from "../source/tokenTree";

interface Modifier {
  /** An exported modifier may stand for several. */
  axes: Axis[];
  trees: Map<string, GroupNode[]>;
}

// In a chain of sets that each list the one before twice, the work doubles at every step. This limit ends that.
const MAX_SOURCES = 10_000;

const NEWEST_VERSION = "2025.10";

/** The plan that a DTCG resolver file states. */
export function planResolver(resolver: Document, reader: TreeReader): FilePlan {
  const version = textAt(resolver.json, "version") ?? "";
  if (parseInt(version) > parseInt(NEWEST_VERSION))
    refuse(
      `${resolver.file}: its version is ${quote(version)}, and the newest that can be read is ${NEWEST_VERSION}. Update styled-foundry.`,
    );
  const usedIds = new Set<string>();
  let sourceCount = 0;

  /** An entry with its `$ref` followed. The keys beside one override shallowly. */
  function withEntry<Result>(
    entry: unknown,
    from: Document,
    path: string,
    read: (json: JsonObject, document: Document, name?: string) => Result,
  ): Result {
    const place = { file: from.file, path };
    if (!isObject(entry))
      refuse(`${from.file}: each entry of ${path} must be an object, not ${quote(entry)}.`);
    if (++sourceCount > MAX_SOURCES)
      refuseLimit(`${from.file}: it refers to more than ${MAX_SOURCES} sources.`);
    if (!("$ref" in entry)) return read(entry, from);
    const { $ref, ...overrides } = entry;
    return reader.follow($ref, from, place, ({ json, document, keys, id }) => {
      if (!isObject(json)) refuse(`${from.file}: the $ref ${quote($ref)} in ${path} points at no object.`);
      usedIds.add(id);
      return read({ ...json, ...overrides }, document, keys.at(-1));
    });
  }

  function treesOf(sources: unknown, from: Document, path: string): GroupNode[] {
    if (!Array.isArray(sources)) refuse(`${from.file}: ${path} must be a list of sources.`);
    return sources.flatMap((source) =>
      withEntry(source, from, path, (json, document) =>
        Array.isArray(json.sources) ? treesOf(json.sources, document, path) : [reader.read(json, document)],
      ),
    );
  }

  function modifierOf(json: JsonObject, document: Document, name: string): Modifier {
    const contexts = Object.entries(isObject(json.contexts) ? json.contexts : {});
    const names = contexts.map(([context]) => context);
    const stated = textAt(json, "default");
    if (!names.length) refuse(`${document.file}: the modifier ${quote(name)} has no contexts.`);
    if (stated && !names.includes(stated))
      refuse(
        `${document.file}: the default ${quote(stated)} is no context of ${quote(name)}. ${oneOf(names)}`,
      );
    const trees = new Map(
      contexts.map(([context, sources]) => [context, treesOf(sources, document, `${name}.${context}`)]),
    );
    const joined = ownExtensionOf(json)?.axes;
    if (!Array.isArray(joined)) {
      const asWritten =
        document.contextLists?.find((list) => list.toSorted().join() === names.toSorted().join()) ?? names;
      return { axes: [createAxis(name, names, stated ?? createAxis(name, asWritten).defaultContext)], trees };
    }
    const axes = joined.map((axis, place) => {
      const modeOf = (context: string): string => context.split("+")[place] ?? context;
      return createAxis(String(axis), [...new Set(names.map(modeOf))], stated && modeOf(stated));
    });
    return { axes, trees };
  }

  const layers = (at(resolver.json, "resolutionOrder") as unknown[]).map((entry) =>
    withEntry(entry, resolver, "resolutionOrder", (json, document, key): Modifier | GroupNode[] => {
      const name = textAt(json, "name") ?? key ?? "modifier";
      return "contexts" in json
        ? modifierOf(json, document, name)
        : "sources" in json
          ? treesOf(json.sources, document, name)
          : [reader.read(json, document)];
    }),
  );

  const { warnings } = reader.report;
  const unused = (kind: string): [string, unknown][] =>
    Object.entries(at(resolver.json, kind) ?? {}).filter(
      ([name]) => !usedIds.has(`${resolver.file}#/${kind}/${name}`),
    );
  for (const [name] of unused("modifiers"))
    warnings.add("a modifier that resolutionOrder lacks is left out", { file: resolver.file, path: name });
  for (const [name, set] of unused("sets")) {
    // Real files alias the tokens of such a set.
    warnings.add("a set that resolutionOrder lacks is put first", { file: resolver.file, path: name });
    layers.unshift(treesOf(at(set, "sources"), resolver, name));
  }

  const axes = layers.flatMap((layer) => ("axes" in layer ? layer.axes : []));

  function chosenTrees(modifier: Modifier, selection: string[]): GroupNode[] {
    const context = modifier.axes.map((axis) => selection[axes.indexOf(axis)]).join("+");
    return (
      modifier.trees.get(context) ??
      refuse(`${resolver.file}: a modifier lacks the context ${quote(context)}.`)
    );
  }

  return {
    format: "a DTCG resolver",
    axes,
    treesFor: (selection) =>
      layers.flatMap((layer) => ("axes" in layer ? chosenTrees(layer, selection) : layer)),
    ownOptions: ownExtensionOf(at(resolver.json, "sets", "base"))?.options,
  };
}
