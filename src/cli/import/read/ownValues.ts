import { isObject, type JsonObject } from "../../../files/json";
import { digestOf, ownExtensionOf } from "../../../files/ownExtension";

// These read what the export command has kept of a theme's own text.

const isScalar = (value: unknown): boolean => ["string", "number", "boolean"].includes(typeof value);

/** A token's own text, unless its `$value` has been edited since. In an exported file, a plain alias is such text too. */
export function ownValueOf(token: JsonObject, file: unknown): unknown {
  const { value, digest } = ownExtensionOf(token) ?? {};
  if (isScalar(value) && digest === digestOf(token.$value)) return value;
  const isAlias = typeof token.$value === "string" && /^\{[^{}]+\}$/.test(token.$value);
  return isAlias && ownExtensionOf(file)?.format ? token.$value : undefined;
}

/** The tokens of a group that have no type in the standard. */
export function untypedTokensOf(group: JsonObject): [key: string, token: JsonObject][] {
  const entries = Object.entries<unknown>(ownExtensionOf(group)?.tokens ?? {});
  return entries.flatMap(([key, token]) => (isObject(token) && isScalar(token.value) ? [[key, token]] : []));
}
