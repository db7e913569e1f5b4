import { isObject, type JsonObject } from "../../../files/json";
import { isToken } from "./tokenShapes";
import type { Report } from "../../../files/problems";
import { emptyGroup, limiter, type GroupNode, type TreeNode } from "../source/tokenTree";
import { wordsOf } from "../source/words";

export const LOOKS_LIKE_CSS =
  /^(#[\da-f]{3,8}|-?[\d.]+(px|r?em|%|m?s|deg)|[a-z-]+\(.*\)|\{[^{}]+\})$|\d(px|rem) /i;
const TOKEN_WORD =
  /^(tokens?|colou?rs?|palette|spacings?|spaces?|sizes?|sizing|radius|radii|fonts?|typography|shadows?|opacity|breakpoints?|durations?|index|weights?)$/;

export const isTokenName = (name: string): boolean =>
  wordsOf(name).some((word) => TOKEN_WORD.test(word) && name !== "index");

/** Counts the values of some JSON: those inside tokens, those outside, and those outside that look like tokens. */
export function census(
  json: unknown,
  fileName: string,
): { marked: number; plain: number; tokenLike: number } {
  const counts = { marked: 0, plain: 0, tokenLike: 0 };
  function visit(node: unknown, isNamedLikeTokens: boolean): void {
    if (isObject(node) && (isToken(node) || typeof node.$ref === "string")) {
      // A `$value` leaves no doubt, where a member named `value` may be a token like any other.
      counts.marked += "value" in node && !("type" in node) ? 1 : Infinity;
    } else if (typeof node === "object" && node !== null) {
      for (const [key, child] of Object.entries(node))
        if (key[0] !== "$" || key === "$root")
          visit(child, isNamedLikeTokens || (counts.marked < Infinity && isTokenName(key)));
    } else {
      counts.plain++;
      const isValue = typeof node === "string" || typeof node === "number";
      if (isValue && (isNamedLikeTokens || LOOKS_LIKE_CSS.test(String(node)))) counts.tokenLike++;
    }
  }
  visit(json, isTokenName(fileName));
  return counts;
}

/** Whether a list is one value, and not a scale. */
function isOneValue(list: unknown[], keys: string[]): boolean {
  const path = keys.join(".");
  if (list.every((item) => typeof item === "string"))
    return (
      /font|famil/i.test(path) && !list.some((item) => /^[\d.]+[a-z%]*$/.test(item)) && !/weight/i.test(path)
    );
  return list.length === 4 && /eas(e|ing)|bezier|timing|curve/i.test(path);
}

/** Nested data in which every string and number is a token. */
export function readPlain(json: JsonObject, file: string, report: Report): GroupNode {
  const step = limiter();
  function read(node: unknown, keys: string[]): TreeNode {
    step(file, keys);
    if (typeof node !== "object" || (Array.isArray(node) && isOneValue(node, keys)))
      return { file, value: node, spelling: "plain" };
    const group = emptyGroup(file);
    // What stands beside `$extensions` describes a token that has no value yet.
    if (
      keys.length &&
      isObject(node) &&
      "$extensions" in node &&
      !Object.keys(node).some((key) => key[0] !== "$" && isObject(node[key]))
    ) {
      report.notes.add("a token with no value is skipped", { file, path: keys.join(".") });
      return group;
    }
    for (const [key, child] of Object.entries(node!)) {
      if (key[0] === "$" && key !== "$root") continue;
      if (child !== null) group.children.set(key, read(child, keys.concat(key)));
      else
        report.warnings.add(
          "an empty member is left out. In YAML, a colour that starts with # needs quotes",
          { file, path: [...keys, key].join(".") },
        );
    }
    return group;
  }
  return read(json, []) as GroupNode;
}
