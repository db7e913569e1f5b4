import { basename } from "node:path";
import type { Document } from "../read/files";
import { at, isObject, textAt } from "../../../files/json";
import { isFigmaReply } from "./figmaReply";
import { census } from "./plain";
import { isTheo } from "./theo";
import { listedTokens } from "./tokenList";

/** `marked` files say which objects are tokens, with a `$value` or a `value`. In `plain` ones, every value is one. */
export type Dialect = "resolver" | "css" | "figma" | "theo" | "list" | "marked" | "plain";

/**
 * How a file is to be read, or `undefined` where it holds no tokens. Any data could be plain tokens,
 * so a file that the user didn't single out must look like them.
 */
export function dialectOf({ json, css, location }: Document, isOnlyInput: boolean): Dialect | undefined {
  if (css) return "css";
  if (Array.isArray(at(json, "resolutionOrder"))) return "resolver";
  if (isFigmaReply(json)) return "figma";
  if (listedTokens(json)) return "list";
  if (!isObject(json) || textAt(json, "$schema")?.includes("json-schema.org")) return undefined;
  if (isTheo(json)) return "theo";
  const { marked, plain, tokenLike } = census(json, basename(location));
  if (marked && marked * 10 >= tokenLike) return "marked";
  return (isOnlyInput ? plain : tokenLike > plain / 2) ? "plain" : undefined;
}
