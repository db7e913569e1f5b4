import { dirname, resolve } from "node:path";
import { isBareNumber } from "../../../css/lengths";
import { quote, toText } from "../../../messages/quote";
import { MAX_ALIAS_GROWTH, MAX_DEPTH } from "../../../theme/tree/limits";
import type { Document, Documents } from "../read/files";
import { at, isObject, textAt, type JsonObject } from "../../../files/json";
import { describedBy } from "../read/TreeReader";
import { leaveOut, Unreadable } from "../../../files/problems";
import { emptyGroup, type GroupNode, type TokenNode } from "../source/tokenTree";

const KEYS = new Set(["props", "aliases", "imports", "global", "meta", "propKeys", "auraImports"]);

// Theo's values are finished CSS, so a type matters only where it stops a unit being guessed from the name.
const UNITLESS_TYPE = /^(number|opacity|z-index|font-weight)$/;

/** Whether a file is Theo's. It has tokens in `props`, and private values in `aliases`, which `{!name}` reads. */
export function isTheo(json: unknown): boolean {
  const imports = at(json, "imports");
  if (Array.isArray(imports) && imports.some((path) => /\.(ya?ml|json5?)$/.test(toText(path)))) return true;
  if (!isObject(json) || !Object.keys(json).every((key) => KEYS.has(key))) return false;
  return typeof json.props === "object" || isObject(json.aliases) || Array.isArray(imports);
}

/** A file and all that it imports, in the order in which they apply. */
function withImports(document: Document, documents: Documents, seen = new Set([document])): Document[] {
  if (at(document.json, "auraImports"))
    documents.report.notes.add("auraImports name no files, and aren't followed", { path: document.file });
  const paths = at(document.json, "imports");
  const imported = (Array.isArray(paths) ? paths : []).flatMap((path) => {
    const other = documents.get(resolve(dirname(document.location), toText(path)));
    if (seen.has(other)) return [];
    documents.referenced.add(other);
    return withImports(other, documents, seen.add(other));
  });
  return [...imported, document];
}

/** The members of `props` or `aliases`, each of which may be a list, and may hold bare values. */
function membersOf(json: unknown): [string, JsonObject][] {
  const entries = Array.isArray(json)
    ? json.map((item): [string, unknown] => [toText(at(item, "name")), item])
    : Object.entries(isObject(json) ? json : {});
  return entries.map(([name, member]) => [name, isObject(member) ? member : { value: member }]);
}

export function readTheo(document: Document, documents: Documents): GroupNode {
  const all = withImports(document, documents);
  const aliases = new Map(all.flatMap(({ json }) => membersOf(at(json, "aliases"))));
  const expanded = new Map<string, string>();

  function expand(text: string, depth: number): string {
    if (depth > MAX_DEPTH) leaveOut("cycle", "its aliases lead through each other without end.");
    let length = 0;
    return text.replace(/\{!([^{}]+)\}/g, (_, name: string) => {
      const value =
        aliases.get(name)?.value ?? leaveOut("alias", `the alias ${quote(name)} is in no file's aliases.`);
      if (!expanded.has(name))
        expanded.set(
          name,
          expand(typeof value === "object" ? JSON.stringify(value) : toText(value), depth + 1),
        );
      if ((length += expanded.get(name)!.length) > MAX_ALIAS_GROWTH)
        leaveOut("value", `its aliases expand to more than ${MAX_ALIAS_GROWTH} characters.`);
      return expanded.get(name)!;
    });
  }

  function toToken(prop: JsonObject, file: string): TokenNode {
    const { description, deprecated } = describedBy(prop, file);
    const token: TokenNode = { file, description, deprecated, value: prop.value ?? null, spelling: "plain" };
    try {
      const text = textAt(prop, "value");
      const value = text ? expand(text, 0) : token.value;
      const isUnitless = isBareNumber(value) && UNITLESS_TYPE.test(textAt(prop, "type") ?? "");
      return { ...token, value, type: isUnitless ? "number" : undefined };
    } catch (error) {
      if (error instanceof Unreadable) return { ...token, unreadable: error };
      throw error;
    }
  }

  const root = emptyGroup(document.file);
  for (const { json, file } of all)
    for (const [name, prop] of membersOf(at(json, "props")))
      root.children.set(name, toToken({ type: at(json, "global", "type"), ...prop }, file));
  return root;
}
