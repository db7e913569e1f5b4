import { at, isObject, type JsonObject } from "../../../../files/json";
import { isVariable, objectsIn, toCollection, toVariable } from "./apiObjects";
import type { FigmaReader } from "./figmaModel";

const isCollection = (json: JsonObject): boolean =>
  !!json.modes && objectsIn(json.variables).some(([, each]) => isVariable(each));

/** Collections that each hold their variables. The plugin Export/Import Variables writes one to a file. */
export const collectionList: FigmaReader = (json) => {
  const isOne = isObject(json) && isCollection(json);
  const list =
    at(json, "collections") ?? at(json, "variableCollections") ?? (Array.isArray(json) ? json : []);
  const given = isOne ? [json] : objectsIn(list).map(([, each]) => each);
  if (!given.some(isCollection)) return undefined;

  const collections = given.map(toCollection);
  return {
    format: isOne ? "Export/Import Variables" : "a list of Figma's collections",
    collections,
    variables: given.flatMap(({ variables }, place) =>
      objectsIn(variables).map(([id, each]) => toVariable(id, each, collections[place])),
    ),
  };
};
