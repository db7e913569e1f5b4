import { at, isObject, textAt, type JsonObject } from "../../../../files/json";
import { toText } from "../../../../messages/quote";
import { FigmaAlias, type FigmaCollection, type FigmaMode, type FigmaVariable } from "./figmaModel";

// These read the objects of Figma's API, which most plugins write out with small changes.

/** The objects of a list or a record, each with its id. */
export function objectsIn(json: unknown): [id: string, object: JsonObject][] {
  const entries = typeof json === "object" && json !== null ? Object.entries(json) : [];
  return entries.flatMap(([key, each]) =>
    isObject(each) ? [[(Array.isArray(json) && textAt(each, "id")) || key, each]] : [],
  );
}

const valuesOf = (json: JsonObject): JsonObject | undefined =>
  [json.valuesByMode, json.values, json.resolvedValuesByMode].find(isObject);

export function isVariable(json: unknown): boolean {
  return isObject(json) && !!textAt(json, "name") && !!valuesOf(json);
}

function modesOf(json: unknown): FigmaMode[] {
  const entries = typeof json === "object" && json !== null ? Object.entries(json) : [];
  return entries.map(([key, mode]) => {
    const name = (isObject(mode) ? textAt(mode, "name") : textAt(mode)) ?? "mode";
    return { name, id: toText(at(mode, "modeId") ?? at(mode, "id") ?? (Array.isArray(json) ? name : key)) };
  });
}

export function toCollection(json: JsonObject): FigmaCollection {
  return {
    name: textAt(json, "name") ?? "collection",
    modes: modesOf(json.modes),
    defaultModeId: textAt(json, "defaultModeId"),
    isExtension: !!json.isExtension,
  };
}

/** Figma's colour has channels from 0 to 1. A plugin may have scaled them to 255, which is a token's own `{ r, g, b }`. */
function toValue(json: unknown, resolved: unknown): unknown {
  if (!isObject(json)) return json;
  if (/alias$/i.test(textAt(json, "type") ?? ""))
    return new FigmaAlias(
      { id: textAt(json, "id"), name: textAt(json, "name") },
      toValue(resolved, undefined),
    );
  if (!("r" in json))
    return "resolvedValue" in json || "value" in json
      ? toValue(json.resolvedValue ?? json.value, resolved)
      : json;
  const components = [json.r, json.g, json.b];
  return components.some((each) => Number(each) >= 2)
    ? json
    : { colorSpace: "srgb", components, alpha: json.a };
}

export function toVariable(
  id: string,
  json: JsonObject,
  collection: FigmaCollection | undefined,
): FigmaVariable {
  const modeId = (key: string): string =>
    (collection?.modes.find((mode) => mode.id === key) ?? collection?.modes.find((mode) => mode.name === key))
      ?.id ?? key;
  return {
    id: textAt(json, "id") ?? id,
    name: textAt(json, "name") ?? "unnamed",
    collection,
    type: textAt(json, "resolvedType") ?? textAt(json, "type"),
    description: textAt(json, "description"),
    scopes: json.scopes,
    values: new Map(
      Object.entries(valuesOf(json) ?? {}).map(([key, value]) => [
        modeId(key),
        toValue(value, at(json.resolvedValuesByMode, key)),
      ]),
    ),
    isRemote: !!json.remote,
    isDeleted: !!json.deletedButReferenced,
  };
}
