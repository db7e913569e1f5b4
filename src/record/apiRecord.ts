// Libraries ship these records for years. A change to their meaning needs a new format, beside this one.
import { at, isObject } from "../files/json";
import { refuse } from "../files/problems";

export const RECORD_FORMAT = 1;

export type Scalar = string | number | boolean;

export interface TokenRecord {
  /** As the theme has it, with its aliases, and with the `px` that a number gets. Code has no value here. */
  value?: Scalar;
  /** Its values by the keys of `modes`. */
  modes?: Record<string, Scalar>;
  /** Set where it is no CSS variable. */
  constant?: true;
  /** The path that replaces it, or `true`. */
  deprecated?: string | true;
}

export interface ThemeRecord {
  /** The other exports that are this theme. */
  otherNames?: string[];
  prefix?: string;
  attribute?: string;
  /** The default first. A theme has either these or `axes`, unless it is a plain object. */
  modes?: string[];
  axes?: Record<string, string[]>;
  /** By path. */
  tokens: Record<string, TokenRecord>;
}

export interface HelperRecord {
  /** A key of `themes`. */
  theme: string;
  /** The group that its paths are in. It is empty for `value`. */
  group: string;
}

export interface VariantRecord {
  values: Scalar[];
  /** It is absent where the variant is required, and `null` where it is off by default. */
  default?: Scalar | null;
  /** The keys that an object may have, where the variant takes one. */
  breakpoints?: string[];
  /** For each deprecated value, the variant and value that replace it, or `true`. */
  deprecated?: Record<string, string | true>;
}

/** What a library promises to those who use it. Each name is that of an export, and a part's has a dot in it. */
export interface ApiRecord {
  format: number;
  package?: string;
  /** The folder of the recorded module, from that of the record. */
  folder: string;
  exports: string[];
  themes: Record<string, ThemeRecord>;
  helpers: Record<string, HelperRecord>;
  components: Record<string, Record<string, VariantRecord>>;
}

const allAre = (json: unknown, test: (member: unknown) => boolean): boolean =>
  isObject(json) && Object.values(json).every(test);

function hasShape(json: unknown): boolean {
  return (
    typeof at(json, "folder") === "string" &&
    Array.isArray(at(json, "exports")) &&
    allAre(at(json, "themes"), (theme) => allAre(at(theme, "tokens"), isObject)) &&
    allAre(
      at(json, "helpers"),
      (helper) =>
        typeof at(helper, "group") === "string" && !!at(json, "themes", String(at(helper, "theme"))),
    ) &&
    allAre(at(json, "components"), (variants) =>
      allAre(variants, (variant) => Array.isArray(at(variant, "values"))),
    )
  );
}

export function parseRecord(text: string, file: string): ApiRecord {
  const advice = "Run styled-foundry api to write it again.";
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const cause = /^<{7} /m.test(text) ? "it has a merge conflict" : (error as Error).message;
    refuse(`${file} is no API record: ${cause}. ${advice}`);
  }
  const format = at(json, "format");
  if (typeof format === "number" && format > RECORD_FORMAT)
    refuse(`${file} is a record in format ${format}. Update styled-foundry to read it.`);
  if (format !== RECORD_FORMAT || !hasShape(json))
    refuse(`${file} is no API record, or a damaged one. ${advice}`);
  return json as ApiRecord;
}

// How many levels of each part are spread over lines.
const LEVELS: Record<string, number> = { exports: 1, themes: 3, helpers: 1, components: 2 };

/** A record as JSON in which each token, helper and variant has one line, so that a change to one is one line of a diff. */
export function printRecord(record: ApiRecord): string {
  function inLine(json: unknown): string {
    if (Array.isArray(json)) return `[${json.map(inLine).join(", ")}]`;
    return isObject(json)
      ? `{ ${membersOf(json)
          .map(([key, part]) => `${JSON.stringify(key)}: ${inLine(part)}`)
          .join(", ")} }`
      : JSON.stringify(json);
  }
  const membersOf = (json: object): [string, unknown][] =>
    Object.entries(json).filter(([, part]) => part !== undefined);

  function inLines(json: unknown, levels: number, indent: string): string {
    const isList = Array.isArray(json);
    if (!levels || typeof json !== "object" || (isList && indent.length > 2)) return inLine(json);
    const lines = membersOf(json!).map(([key, part]) => {
      const text = inLines(part, indent ? levels - 1 : (LEVELS[key] ?? 0), `${indent}  `);
      return `\n${indent}  ${isList ? "" : `${JSON.stringify(key)}: `}${text}`;
    });
    return `${isList ? "[" : "{"}${lines.join(",")}${lines.length ? `\n${indent}` : ""}${isList ? "]" : "}"}`;
  }

  return `${inLines(record, 1, "")}\n`;
}
