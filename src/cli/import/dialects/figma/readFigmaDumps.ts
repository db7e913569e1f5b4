import { dirname } from "node:path";
import { addTo } from "../../../../data/listMaps";
import { Unreadable } from "../../../../files/problems";
import { quote } from "../../../../messages/quote";
import type { Document } from "../../read/files";
import type { TreeReader } from "../../read/TreeReader";
import { emptyGroup, insertToken, type GroupNode, type TokenNode } from "../../source/tokenTree";
import { addAxes, defaultModeOf, type Contexts } from "./addAxes";
import { figmaDumpOf } from "./figmaDumpOf";
import { FigmaAlias, type FigmaCollection, type FigmaVariable } from "./figmaModel";
import { placeVariables } from "./placeVariables";

type FindVariable = (target: FigmaAlias["target"]) => FigmaVariable | undefined;

const variablesOf = (document: Document): FigmaVariable[] => figmaDumpOf(document)!.variables;

function variableFinder(variables: FigmaVariable[]): FindVariable {
  const byId = new Map(variables.map((each) => [each.id, each]));
  const byName = new Map<string, FigmaVariable[]>();
  const spelled = (name: string): string => name.replaceAll("/", ".");
  for (const each of variables) addTo(byName, spelled(each.name), each);
  return ({ id, name, collection }) => {
    const named = (name === undefined ? undefined : byName.get(spelled(name))) ?? [];
    return (
      (id ? byId.get(id) : undefined) ??
      named.find((each) => !collection || each.collection?.name === collection)
    );
  };
}

/** The files of one collection each that lie in one folder are one export. Any other file is an export by itself. */
function exportsAmong(documents: Document[], isMode: (document: Document) => boolean): Document[][] {
  const exports = new Map<unknown, Document[]>();
  for (const document of documents) {
    const isPart = figmaDumpOf(document)!.collections.length === 1 && !isMode(document);
    const nameOf = (each: Document): string | undefined => figmaDumpOf(each)!.collections[0]?.name;
    const isCopy = exports.get(dirname(document.location))?.some((each) => nameOf(each) === nameOf(document));
    addTo(exports, isPart && !isCopy ? dirname(document.location) : document, document);
  }
  return [...exports.values()];
}

/**
 * Reads some dumps of Figma's variables. They are read together, since an alias may lead into another's collection.
 * `isMode` tells the files that the user has made modes, whose variables are meant to share names.
 */
export function readFigmaDumps(
  documents: Document[],
  reader: TreeReader,
  isMode: (document: Document) => boolean,
): Map<Document, GroupNode> {
  const exports = exportsAmong(documents, isMode).map((files) => ({
    files,
    variables: files.flatMap(variablesOf),
  }));
  const places = new Map(exports.flatMap(({ variables }) => [...placeVariables(variables)]));
  const findAnywhere = variableFinder([...places.keys()]);

  function toToken(
    variable: FigmaVariable,
    contexts: Contexts | undefined,
    document: Document,
    find: FindVariable,
  ): TokenNode {
    const { file } = document;
    const whole = figmaDumpOf(document)!.format.endsWith("reply") ? "reply" : "export";
    const { collection, values, description, scopes = [] } = variable;
    let unreadable: Unreadable | undefined;
    function valueIn(modeId: string | undefined): unknown {
      const value = values.get(modeId!);
      if (!(value instanceof FigmaAlias)) return value;
      const target = find(value.target) ?? findAnywhere(value.target);
      if (target) return `{${places.get(target)!.join(".")}}`;
      if (value.resolved !== undefined)
        reader.report.warnings.add(
          "an alias leads to a collection that isn't here, so its value is taken, and won't follow that one's modes. Import that collection too",
          { file, path: variable.name },
        );
      else
        unreadable = new Unreadable(
          "alias",
          `the ${whole} lacks the variable ${quote(value.target.name ?? value.target.id)}.`,
        );
      return value.resolved ?? null;
    }
    const modeIds = [...values.keys()];
    const value = valueIn(modeIds.find((id) => id === defaultModeOf(collection)) ?? modeIds[0]) ?? null;
    const cases = [...(contexts ?? [])]
      .filter(([modeId]) => values.has(modeId))
      .map(([modeId, context]) => ({ when: [context], value: valueIn(modeId) }));
    return {
      file,
      type: variable.type?.toLowerCase().replace(/^float$/, "number"),
      description,
      deprecated: variable.isDeleted ? "It was deleted in Figma." : undefined,
      value,
      cases,
      spelling: "standard",
      extensions: { "com.figma": { scopes: scopes ?? [], collection: collection?.name } },
      unreadable,
    };
  }

  const trees = new Map<Document, GroupNode>();
  const contexts = new Map<FigmaCollection, Contexts>();
  for (const { files, variables } of exports) {
    const find = variableFinder(variables);
    for (const document of files) {
      addAxes(figmaDumpOf(document)!.collections, document.file, contexts, reader);
      const root = emptyGroup(document.file);
      for (const variable of variablesOf(document))
        insertToken(
          root,
          places.get(variable)!,
          toToken(variable, contexts.get(variable.collection!), document, find),
        );
      trees.set(document, root);
    }
  }
  return trees;
}
