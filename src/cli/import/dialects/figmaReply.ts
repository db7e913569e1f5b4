import { quote, toText } from "../../../messages/quote";
import { at, isObject, textAt, type JsonObject } from "../../../files/json";
import type { TreeReader } from "../read/TreeReader";
import { createAxis } from "../source/axes";
import { contextId, modeSlug, ownContext } from "../source/modeNames";
import { Unreadable } from "../../../files/problems";
import { emptyGroup, insertToken, type GroupNode, type TokenNode } from "../source/tokenTree";

const TYPES: Record<string, string> = {
  COLOR: "color",
  FLOAT: "number",
  STRING: "string",
  BOOLEAN: "boolean",
};

interface Collection {
  name: string;
  defaultModeId: string;
  /** By the id of each mode. A collection with one mode has none. */
  contexts: Map<string, string>;
}

const contentOf = (json: unknown): unknown => at(json, "meta") ?? json;

/** Whether a file is what Figma's REST API replies for a file's variables. */
export function isFigmaReply(json: unknown): boolean {
  return ["variables", "variableCollections"].every((key) => isObject(at(contentOf(json), key)));
}

/** The objects in a record by id, with the file's own before those of the libraries that it uses. */
function localFirst(record: unknown): [string, JsonObject][] {
  const entries = Object.entries(record as JsonObject).filter((entry): entry is [string, JsonObject] =>
    isObject(entry[1]),
  );
  const lateness = (json: JsonObject): number => Number(!!json.remote) + Number(!!json.deletedButReferenced);
  return entries.sort(([, a], [, b]) => lateness(a) - lateness(b));
}

function readCollections(
  record: unknown,
  { modes, report }: TreeReader,
  file: string,
): Map<string, Collection> {
  const collections = new Map<string, Collection>();
  for (const [id, json] of localFirst(record)) {
    const name = textAt(json, "name") ?? "collection";
    if (json.isExtension)
      report.warnings.add("a collection that extends another is left out", { file, path: name });
    const given = Array.isArray(json.modes) && !json.isExtension ? json.modes : [];
    // A library may be an earlier copy of a collection, whose modes have the same ids and other names.
    const twin = [...collections.values()].find((other) => other.name === name);
    const contexts = new Map(
      (given.length > 1 ? given : []).map((mode) => {
        const [modeId, label] = [toText(at(mode, "modeId")), modeSlug(textAt(mode, "name") ?? "mode")];
        const own = /^(default|value|mode(-\d+)?)$/.test(label) ? ownContext(name, label) : label;
        return [modeId, twin?.contexts.get(modeId) ?? contextId(own)];
      }),
    );
    const defaultModeId = toText(json.defaultModeId ?? at(given, "0", "modeId"));
    if (contexts.size)
      modes.addAxis(createAxis(name, [...new Set(contexts.values())], contexts.get(defaultModeId)));
    collections.set(id, { name, defaultModeId, contexts });
  }
  return collections;
}

/** Each variable's keys. Where several have one name, the file's own keeps it, and the others get their collection in front. */
function placeVariables(
  variables: [string, JsonObject][],
  collections: Map<string, Collection>,
): Map<string, string[]> {
  const nameOf = (json: JsonObject): string => (textAt(json, "name") ?? "unnamed").replace(/[{}]/g, "");
  const holders = new Map<string, JsonObject[]>();
  for (const [, json] of variables)
    holders.set(nameOf(json), [...(holders.get(nameOf(json)) ?? []).slice(0, 1), json]);

  const taken = new Set<string>();
  return new Map(
    variables.map(([id, json]) => {
      const name = nameOf(json);
      const [first, other] = holders.get(name)!;
      const keepsName =
        !other || (json === first && !json.remote && !!(other.remote || other.deletedButReferenced));
      const prefix =
        collections.get(toText(json.variableCollectionId))?.name.replace(/[{}]/g, "") ?? "library";
      let path = keepsName ? name : `${prefix}/${name}`;
      for (let number = 2; taken.has(path); number++) path = `${prefix} ${number}/${name}`;
      taken.add(path);
      return [id, path.split("/").map((key) => key.trim() || "unnamed")];
    }),
  );
}

export function readFigmaReply(json: unknown, file: string, reader: TreeReader): GroupNode {
  const collections = readCollections(at(contentOf(json), "variableCollections"), reader, file);
  const variables = localFirst(at(contentOf(json), "variables"));
  const keysById = placeVariables(variables, collections);

  function toToken(variable: JsonObject): TokenNode {
    const collection = collections.get(toText(variable.variableCollectionId));
    let unreadable: Unreadable | undefined;
    function valueIn(modeId: string): unknown {
      const value = at(variable.valuesByMode, modeId);
      if (at(value, "type") === "VARIABLE_ALIAS") {
        const keys = keysById.get(toText(at(value, "id")));
        if (!keys)
          unreadable = new Unreadable("alias", `the reply lacks the variable ${quote(at(value, "id"))}.`);
        return `{${keys?.join(".")}}`;
      }
      return isObject(value)
        ? { colorSpace: "srgb", components: [value.r, value.g, value.b], alpha: value.a }
        : value;
    }
    const modeIds = Object.keys(isObject(variable.valuesByMode) ? variable.valuesByMode : {});
    const value = valueIn(modeIds.find((id) => id === collection?.defaultModeId) ?? modeIds[0] ?? "") ?? null;
    const cases = [...(collection?.contexts ?? [])]
      .filter(([modeId]) => modeIds.includes(modeId))
      .map(([modeId, context]) => ({ when: [context], value: valueIn(modeId) }));
    return {
      file,
      type: at(TYPES, toText(variable.resolvedType)) as string | undefined,
      description: textAt(variable, "description"),
      deprecated: variable.deletedButReferenced ? "It was deleted in Figma." : undefined,
      value,
      cases,
      spelling: "standard",
      extensions: { "com.figma": { scopes: variable.scopes ?? [], collection: collection?.name } },
      unreadable,
    };
  }

  const root = emptyGroup(file);
  for (const [id, variable] of variables) insertToken(root, keysById.get(id)!, toToken(variable));
  return root;
}
