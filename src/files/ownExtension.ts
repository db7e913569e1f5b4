// The DTCG standard can't hold all that a theme may have. The export keeps the rest in `$extensions`, for the importer.
import { hash } from "../css/hash";
import { at, isObject } from "./json";

export const EXTENSION = "styled-foundry";

/** What a token, a group or a file has under that name. */
export interface OwnExtension {
  /** On a file: the version of these rules. It also marks the file as generated. */
  format?: number;
  /** On a file: the name that it was written under, which tells it from a copy. */
  file?: string;
  /** The theme's own key, where the standard doesn't allow it as a name. */
  key?: string;
  /** On a token: the theme's own text, and a digest of the `$value` that was written for it. */
  value?: string | number | boolean;
  digest?: string;
  /** On a group: that it is an array. */
  isList?: boolean;
  /** On a group: its tokens that have no type in the standard. */
  tokens?: Record<
    string,
    { value: string | number | boolean; $description?: string; $deprecated?: string | boolean }
  >;
  /** On a modifier: the axes that it stands for. Each context names a mode of each, with `+` between them. */
  axes?: string[];
  /** On the set of all tokens: options of `defineTheme`. */
  options?: {
    defaultMode?: string;
    media?: Record<string, string>;
    colorScheme?: Record<string, "light" | "dark">;
    prefix?: string;
  };
}

export const EXTENSION_FORMAT = 1;

export function ownExtensionOf(json: unknown): OwnExtension | undefined {
  const extension = at(json, "$extensions", EXTENSION);
  return isObject(extension) ? extension : undefined;
}

/** It changes when a value is edited, and not when its keys are put in another order. */
export function digestOf(value: unknown): string {
  const sorted = (_: string, part: unknown): unknown =>
    isObject(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part;
  return hash(JSON.stringify(value, sorted) ?? "").toString(36);
}

/** A key as the standard allows it. */
export function standardName(key: string): string {
  return key === "$root" ? key : key.replace(/^\$|[.{}]/g, "_") || "_";
}
