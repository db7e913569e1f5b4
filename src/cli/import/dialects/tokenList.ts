import { toText } from "../../../messages/quote";
import type { Document } from "../read/files";
import { at, isObject, textAt, type JsonObject } from "../../../files/json";
import { isToken } from "../read/tokenShapes";
import type { TreeReader } from "../read/TreeReader";
import { emptyGroup, insertToken, type GroupNode } from "../source/tokenTree";

function keysOf(token: JsonObject): string[] | undefined {
  if (Array.isArray(token.path) && token.path.length) return token.path.map(toText);
  const name = textAt(token, "name");
  return name ? [name] : undefined;
}

/** The tokens of a file that lists them, as Style Dictionary does for a documentation site. */
export function listedTokens(json: unknown): JsonObject[] | undefined {
  const list = [json, at(json, "tokens")].find(Array.isArray);
  const isList =
    list?.some((item) => isObject(item) && isToken(item)) &&
    list.every((item) => isObject(item) && keysOf(item));
  return isList ? list : undefined;
}

export function readTokenList(document: Document, reader: TreeReader): GroupNode {
  const { file } = document;
  const root = emptyGroup(file);
  const seen = new Set<string>();
  for (const json of listedTokens(document.json)!) {
    const keys = keysOf(json)!;
    const path = keys.join(".");
    const node = isToken(json) ? reader.read({ [path]: json }, document).children.get(path) : undefined;
    if (seen.has(path))
      reader.report.warnings.add("a name is repeated, and only its last value counts", { file, path });
    seen.add(path);
    if (node && !("children" in node)) insertToken(root, keys, node);
    else reader.report.warnings.add("an item that is no single token is left out", { file, path });
  }
  return root;
}
