import { isObject, type JsonObject } from "../../../files/json";

// Figma's objects and a project's settings have these keys. No group of tokens does.
const TOOLS_KEY =
  /^((resolvedV|v)aluesByMode|variable(Id|Ids|CollectionId)|modeId|resolvedType|absoluteBoundingBox|compilerOptions|lockfileVersion|(dev|peer)Dependencies)$/;

/** Whether an item of a list describes one thing, as a row of a database does. */
const isRecord = (json: JsonObject): boolean =>
  typeof json.name === "string" && ["id", "key", "type"].some((key) => typeof json[key] === "string");

/** Whether some JSON is a tool's own data. As plain tokens, its ids and types would be values, under paths such as `variables.0`. */
export function isDump(json: unknown): boolean {
  let [values, inRecords, hasToolsKey] = [0, 0, false];
  function visit(node: unknown, isInRecord: boolean, isItem = false): void {
    if (typeof node !== "object" || node === null) {
      values++;
      inRecords += Number(isInRecord);
      return;
    }
    const isOwnRecord = isInRecord || (isItem && isObject(node) && isRecord(node));
    for (const [key, child] of Object.entries(node)) {
      if (key[0] === "$") continue;
      hasToolsKey ||= TOOLS_KEY.test(key);
      // A record may hold a whole theme, whose groups are tokens as they are.
      visit(
        child,
        isOwnRecord && (!isObject(child) || /^(value|colou?r|rgba?)$/.test(key)),
        Array.isArray(node),
      );
    }
  }
  visit(json, false);
  const isPackage = isObject(json) && isObject(json.dependencies) && "version" in json;
  return hasToolsKey || isPackage || inRecords * 2 > values;
}
