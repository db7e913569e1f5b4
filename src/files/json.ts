export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** What lies at some keys of parsed JSON. */
export function at(json: unknown, ...keys: string[]): unknown {
  return keys.reduce<unknown>(
    (node, key) =>
      typeof node === "object" && node !== null && Object.hasOwn(node, key)
        ? (node as JsonObject)[key]
        : undefined,
    json,
  );
}

export function textAt(json: unknown, ...keys: string[]): string | undefined {
  const value = at(json, ...keys);
  return typeof value === "string" && value.trim() ? value : undefined;
}

/** Every string in some JSON. */
export function stringsIn(json: unknown): string[] {
  if (typeof json === "string") return [json];
  return typeof json === "object" && json !== null ? Object.values(json).flatMap(stringsIn) : [];
}

export const isScalar = (value: unknown): value is string | number | boolean =>
  typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

/** Some JSON with each string replaced. */
export function mapStrings(json: unknown, map: (text: string) => unknown): unknown {
  if (typeof json === "string") return map(json);
  if (Array.isArray(json)) return json.map((item) => mapStrings(item, map));
  return isObject(json)
    ? Object.fromEntries(Object.entries(json).map(([key, part]) => [key, mapStrings(part, map)]))
    : json;
}
