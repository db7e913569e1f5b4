import { at, isObject, textAt, type JsonObject } from "../../../../files/json";
import { isVariable, objectsIn, toCollection, toVariable } from "./apiObjects";
import type { FigmaReader } from "./figmaModel";

/** The file's own come before those of the libraries that it uses. */
function localFirst(json: unknown): [string, JsonObject][] {
  const lateness = (each: JsonObject): number => Number(!!each.remote) + Number(!!each.deletedButReferenced);
  return objectsIn(json).sort(([, a], [, b]) => lateness(a) - lateness(b));
}

/** The reply of the REST API, which has the variables beside their collections. Some plugins write the two as lists. */
export const restReply: FigmaReader = (json) => {
  const content = at(json, "meta") ?? at(json, "data") ?? json;
  const [given, variables] = [
    at(content, "variableCollections") ?? at(content, "collections"),
    at(content, "variables"),
  ];
  const isReply = isObject(at(content, "variableCollections")) && isObject(variables);
  if (!isReply && !(given && objectsIn(variables).some(([, each]) => isVariable(each)))) return undefined;

  const collections = new Map(localFirst(given).map(([id, each]) => [id, toCollection(each)]));
  return {
    format: isReply ? "Figma's REST reply" : "a list of Figma's variables",
    collections: [...collections.values()],
    variables: localFirst(variables).map(([id, each]) =>
      toVariable(
        id,
        each,
        collections.get(textAt(each, "variableCollectionId") ?? textAt(each, "collectionId") ?? ""),
      ),
    ),
  };
};
