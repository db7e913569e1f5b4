import { basename } from "node:path";
import type { Document } from "../read/files";
import { at, isObject, textAt } from "../../../files/json";
import { figmaDumpOf } from "./figma/figmaDumpOf";
import { isDump } from "./isDump";
import { census } from "../read/plain";
import { isTheo } from "./theo";
import { listedTokens } from "./tokenList";

/**
 * `marked` files say which objects are tokens, with a `$value` or a `value`. In `plain` ones, every value is one.
 * A `dump` is some tool's data in a shape that isn't known.
 */
export type Dialect = "dump" | "resolver" | "css" | "figma" | "theo" | "list" | "marked" | "plain";

/**
 * How a file is to be read, or `undefined` where it holds no tokens. Any data could be plain tokens,
 * so a file that the user didn't single out must look like them.
 */
export function dialectOf(document: Document, isOnlyInput: boolean): Dialect | undefined {
  const { json, css, location } = document;
  if (css) return "css";
  if (Array.isArray(at(json, "resolutionOrder"))) return "resolver";
  if (figmaDumpOf(document)) return "figma";
  if (listedTokens(json)) return "list";
  if (!isObject(json)) return isOnlyInput && isDump(json) ? "dump" : undefined;
  if (textAt(json, "$schema")?.includes("json-schema.org")) return undefined;
  if (isTheo(json)) return "theo";
  const { marked, plain, tokenLike } = census(json, basename(location));
  if (marked && marked * 10 >= tokenLike) return "marked";
  if (!(isOnlyInput ? plain : tokenLike > plain / 2)) return undefined;
  return isDump(json) ? "dump" : "plain";
}
