import { at, isObject, textAt, type JsonObject } from "../../../../files/json";
import { objectsIn } from "./apiObjects";
import { FigmaAlias, type FigmaCollection, type FigmaReader, type FigmaVariable } from "./figmaModel";

function tokensIn(group: JsonObject, prefix = ""): [name: string, token: JsonObject][] {
  return objectsIn(group).flatMap(([key, each]) =>
    "$value" in each ? [[prefix + key, each]] : tokensIn(each, `${prefix}${key}/`),
  );
}

function toValue(token: JsonObject): unknown {
  const [, path] = /^\{([^{}]+)\}$/.exec(textAt(token, "$value") ?? "") ?? [];
  return path ? new FigmaAlias({ name: path, collection: textAt(token, "$collectionName") }) : token.$value;
}

/** The plugin Variables Pro: a list of collections by name, with a tree of tokens in each mode. */
export const variablesPro: FigmaReader = (json) => {
  const given = Array.isArray(json) ? json.filter(isObject).flatMap(objectsIn) : [];
  if (!given.length || !given.every(([, each]) => isObject(at(each, "modes")))) return undefined;

  const collections: FigmaCollection[] = [];
  const variables = given.flatMap(([name, each]) => {
    const modes = objectsIn(each.modes);
    const collection = { name, modes: modes.map(([id]) => ({ id, name: id })) };
    collections.push(collection);
    const byName = new Map<string, FigmaVariable>();
    for (const [modeId, tree] of modes) {
      for (const [path, token] of tokensIn(tree)) {
        const facts = {
          type: textAt(token, "$type"),
          description: textAt(token, "$description"),
          scopes: token.$scopes,
        };
        if (!byName.has(path)) byName.set(path, { name: path, collection, ...facts, values: new Map() });
        byName.get(path)!.values.set(modeId, toValue(token));
      }
    }
    return [...byName.values()];
  });
  return { format: "a list of Figma's collections", collections, variables };
};
