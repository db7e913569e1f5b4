import { EXTENSION } from "../../../files/ownExtension";
import { MAX_DEPTH } from "../../../theme/tree/limits";
import { modeSlug } from "../source/modeNames";
import { at, isObject, type JsonObject } from "../../../files/json";
import { hasSets, isBuilt, typeOf } from "./tokenShapes";

/** A token's value in no mode, where it has one, and its value in each mode that it names. */
export interface ModeValues {
  base: unknown;
  byMode: [mode: string, value: unknown][];
  /** The type that the values in the modes state. */
  type?: string | undefined;
}

const BASE_KEY = /^(default|base|_|\.)$/i;
const USUAL_MODE = /light|dark|^(default|desktop|mobile|compact|comfortable)$/i;
// An object with one of these keys is a composite value, whatever its other keys are.
const FIELD =
  /^(\$ref|value|unit|colorSpace|components|hex|[rghxy]|color|width|style|dashArray|blur|offset[XY]|duration|timingFunction|font[A-Z]\w+|lineHeight|fill|min|max|[xy][12])$/;
// A value of such a type has no parts, so an object's keys can only be modes.
const SIMPLE_TYPE =
  /^(color|dimension|number|duration|string|spacing|sizing|opacity|border(Radius|Width)|font(Famil|Weight|Size)\w*)$/i;

/** The members of a `$value` that is keyed by mode. */
function keyedByMode(value: unknown, type: string | undefined): [string, unknown][] | undefined {
  const keys = isObject(value) ? Object.keys(value) : [];
  const isKeyed =
    keys.some((key) => USUAL_MODE.test(key)) || (keys.length > 1 && SIMPLE_TYPE.test(type ?? ""));
  return isKeyed && !keys.some((key) => FIELD.test(key)) ? Object.entries(value as JsonObject) : undefined;
}

/** Spectrum's built file has each alias in `ref`, beside what it resolves to. */
function spectrumValue(json: unknown): unknown {
  return at(json, "ref") ?? at(json, "value");
}

/** Some files repeat the token's own form in each mode. */
function unwrapped(value: unknown): unknown {
  if (!isObject(value) || "unit" in value) return value;
  return value.$value ?? value.value ?? value;
}

/** Some builds write an object or a list as JSON inside a string. */
function unquoted(value: unknown): unknown {
  if (typeof value !== "string" || !/^(\[?\{|\[)"/.test(value)) return value;
  // Few brackets can't get round the limit on depth.
  if (value.split(/[[{]/).length > MAX_DEPTH) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

/** Reads the ways in which a token holds its own modes. */
export function modeValuesOf(json: JsonObject): ModeValues {
  const hasSpectrumAlias = "ref" in json && ("uuid" in json || "sets" in json);
  if (hasSpectrumAlias) return { base: json.ref, byMode: [] };
  if (hasSets(json)) {
    const sets = Object.entries(json.sets as Record<string, JsonObject>);
    const byMode = sets.map(([name, set]): [string, unknown] => [modeSlug(name), spectrumValue(set)]);
    return { base: undefined, byMode, type: sets.map(([, set]) => typeOf(set)).find(Boolean) };
  }

  const own = "$value" in json ? json.$value : unquoted(json.value);
  const keyed = keyedByMode(own, typeOf(json));
  const extension = at(json.$extensions, "mode") ?? at(json.$extensions, "modes");
  const dark = json.darkValue ?? json.$darkValue;
  const members = [
    ...(keyed ?? []),
    ...(isObject(extension) && !isBuilt(json) ? Object.entries(extension) : []),
    ...(dark === undefined ? [] : [["dark", dark] as const]),
  ].map(([name, value]): [string, unknown] => [name, unwrapped(value)]);
  return {
    base: keyed ? members.find(([name]) => BASE_KEY.test(name))?.[1] : own,
    byMode: members
      .filter(([name, value]) => !(BASE_KEY.test(name) && (keyed || value === own)))
      .map(([name, value]) => [modeSlug(name), value]),
  };
}

const CHANGES_A_VALUE = /(modes?|themes?|overrides?|dark|modify|alpha|opacity)$/i;

/** The names of a token's extensions that look as if they change its value, and aren't read. */
export function unreadExtensions(json: JsonObject): string[] {
  const names = isObject(json.$extensions) && !isBuilt(json) ? Object.keys(json.$extensions) : [];
  return names.filter((name) => {
    const extension = at(json.$extensions, name);
    if (["mode", "modes", "alpha", "studio.tokens", EXTENSION].includes(name)) return false;
    const inner = isObject(extension) ? Object.entries(extension) : [];
    return (
      (CHANGES_A_VALUE.test(name) &&
        typeof extension !== "boolean" &&
        !(typeof extension === "string" && /mode|theme/i.test(name))) ||
      inner.some(([key, value]) => CHANGES_A_VALUE.test(key) && isObject(value))
    );
  });
}
