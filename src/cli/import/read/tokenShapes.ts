import { at, isObject, textAt, type JsonObject } from "../../../files/json";

/** What may stand beside a `value`, and is no token of its own. */
const LEGACY_PROPERTIES = new Set(
  "value darkValue sets ref type description comment name attributes themeable deprecated alpha id original".split(
    " ",
  ),
);

/** Whether an object is a token of Spectrum, with a value in each of its `sets`. */
export function hasSets(json: JsonObject): boolean {
  const sets = isObject(json.sets) ? Object.values(json.sets) : [];
  return (
    sets.length > 0 &&
    sets.every((set) => isObject(set) && ("value" in set || hasSets(set))) &&
    // A group may have a member named `sets` too. Spectrum's have ids, or the names of its modes.
    ("uuid" in json ||
      sets.some((set) => at(set, "uuid")) ||
      ["light", "desktop"].some((key) => at(json.sets, key)))
  );
}

export function isSpectrum(json: unknown): boolean {
  return (
    isObject(json) && Object.values(json).some((token) => at(token, "uuid") && hasSets(token as JsonObject))
  );
}

/** Whether an object is a token, and not a group that has a member named `value`. */
export function isToken(json: JsonObject): boolean {
  if ("$value" in json || hasSets(json)) return true;
  if (!("value" in json)) return false;
  return (
    !isObject(json.value) ||
    (!("$value" in json.value) &&
      (typeof json.type === "string" || "uuid" in json || !holdsTokens(json.value)))
  );
}

export function holdsTokens(json: unknown): boolean {
  if (!isObject(json)) return false;
  if (isToken(json) || typeof json.$ref === "string") return true;
  return Object.keys(json).some((key) => (key[0] !== "$" || key === "$root") && holdsTokens(json[key]));
}

/** Whether Style Dictionary wrote a token out, and so has finished its value. */
export function isBuilt(json: JsonObject): boolean {
  return isObject(json.original) && ("filePath" in json || Array.isArray(json.path));
}

/** The members of a token that are tokens or groups themselves. */
export function nestedIn(json: JsonObject): [string, unknown][] {
  const isOwn = (key: string): boolean =>
    "$value" in json ? isBuilt(json) && LEGACY_PROPERTIES.has(key) : LEGACY_PROPERTIES.has(key);
  const keys = Object.keys(json).filter((key) => key[0] !== "$" && !isOwn(key) && holdsTokens(json[key]));
  return keys.map((key) => [key, json[key]]);
}

/** A token's or a group's type. Spectrum gives it as the name of a schema. */
export function typeOf(json: JsonObject): string | undefined {
  const [, schema] = /\/token-types\/([\w-]+)\.json$/.exec(textAt(json, "$schema") ?? "") ?? [];
  const stated = textAt(json, "$type") ?? textAt(json, "type");
  return stated?.trim() ?? (schema === "alias" || schema?.endsWith("-set") ? undefined : schema);
}
