import {
  boolCoreTag,
  defineScalarTag,
  FAILSAFE_SCHEMA,
  loadAll,
  mergeTag,
  NOT_RESOLVED,
  nullCoreTag,
  YAMLException,
} from "js-yaml";
import { MAX_DEPTH, MAX_TOKENS } from "../../../theme/tree/limits";
import { refuse, refuseLimit } from "../../../files/problems";
import { isObject } from "../../../files/json";
import { MAX_JSON_DEPTH } from "./parseJson";

// A token has a value, a type and a description, and a composite value has several parts.
const MAX_NODES = MAX_TOKENS * 10;
const MAX_TEXT_LENGTH = 50e6;

// YAML would read the key 050 as 50, and the colour 123e45 as a vast number. Here a number must read back as it was written.
const exactNumberTag = defineScalarTag("tag:yaml.org,2002:float", {
  implicit: true,
  resolve: (text) => (String(Number(text)) === text && Number.isFinite(+text) ? Number(text) : NOT_RESOLVED),
  identify: (value) => typeof value === "number",
});

const schema = FAILSAFE_SCHEMA.withTags(mergeTag, nullCoreTag, boolCoreTag, exactNumberTag);

/** An alias with no quotes, `{color.red}`, is a mapping to YAML: one key with no value. */
function bareAlias(node: unknown, inBraces: Set<string>): string | undefined {
  const [first, second] = isObject(node) ? Object.entries(node) : [];
  if (!first || second || first[1] !== null) return undefined;
  return first[0].includes(".") || inBraces.has(`{${first[0]}}`) ? `{${first[0]}}` : undefined;
}

/** The data with each of YAML's own aliases written out, so that they count toward the limits. */
function expand(root: unknown, text: string, file: string): unknown {
  const inBraces = new Set(text.match(/\{[^{}\n]+\}/g));
  let nodes = 0;
  let length = 0;
  function copy(node: unknown, depth: number): unknown {
    length += typeof node === "string" ? node.length : 0;
    if (++nodes > MAX_NODES || length > MAX_TEXT_LENGTH)
      refuseLimit(`${file}: its aliases expand to more than the limit of ${MAX_TOKENS} tokens and 50 MB.`);
    if (depth > MAX_JSON_DEPTH)
      refuseLimit(`${file}: it is nested deeper than the limit of ${MAX_DEPTH} levels, or holds itself.`);
    if (typeof node !== "object" || node === null) return node;
    if (Array.isArray(node)) return node.map((item) => copy(item, depth + 1));
    return (
      bareAlias(node, inBraces) ??
      Object.fromEntries(Object.entries(node).map(([key, child]) => [key, copy(child, depth + 1)]))
    );
  }
  return copy(root, 0);
}

/** YAML as the JSON that it stands for. */
export function parseYaml(text: string, file: string): unknown {
  let documents: unknown[];
  try {
    documents = loadAll(text, { schema, maxTotalMergeKeys: MAX_NODES }).filter((each) => each !== null);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const place = error.mark ? `:${error.mark.line + 1}:${error.mark.column + 1}` : "";
    const hint = /:\s+\{[^{}:]+\}./.test(text.split("\n")[error.mark?.line ?? -1] ?? "")
      ? " Put a value that starts with an alias in quotes."
      : "";
    return refuse(`${file}${place}: broken YAML: ${error.reason}.${hint}`);
  }
  if (documents.length > 1) refuse(`${file}: it holds several YAML documents. Give each a file of its own.`);
  return expand(documents[0], text, file);
}
