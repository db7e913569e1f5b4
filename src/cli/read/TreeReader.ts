import { quote } from "../../messages/quote";
import { describeCycle } from "../../theme/tree/dependencyOrder";
import { MAX_DEPTH } from "../../theme/tree/limits";
import { describePlace, refuse, type Place } from "../source/problems";
import { limiter, mergeTrees, type GroupNode, type TokenNode, type TreeNode } from "../source/tokenTree";
import type { Document, Documents } from "./files";
import { at, isObject, textAt, type JsonObject } from "./json";
import { followReference, type Target } from "./references";

const LEGACY_PROPERTIES = [
  "value",
  "type",
  "description",
  "comment",
  "name",
  "attributes",
  "themeable",
  "deprecated",
  "alpha",
  "id",
  "original",
];

/** Whether an object is a token, and not a group that has a member named `value`. */
function isToken(json: JsonObject): boolean {
  if ("$value" in json) return true;
  if (!("value" in json)) return false;
  return (
    !isObject(json.value) ||
    (!("$value" in json.value) && (typeof json.type === "string" || !holdsTokens(json.value)))
  );
}

export function holdsTokens(json: unknown): boolean {
  if (!isObject(json)) return false;
  if (isToken(json) || typeof json.$ref === "string") return true;
  return Object.entries(json).some(
    ([key, child]) => (key[0] !== "$" || key === "$root") && holdsTokens(child),
  );
}

function describedBy(json: JsonObject, file: string): Omit<TokenNode, "value"> {
  const deprecated = json.$deprecated ?? json.deprecated;
  return {
    file,
    type: (textAt(json, "$type") ?? textAt(json, "type"))?.trim(),
    description: textAt(json, "$description") ?? textAt(json, "description") ?? textAt(json, "comment"),
    deprecated: typeof deprecated === "string" || typeof deprecated === "boolean" ? deprecated : undefined,
  };
}

/** Turns JSON of any dialect into a tree of tokens, and follows its `$ref`s. */
export class TreeReader {
  /** The files that a `$ref` has led to. They are no inputs of their own. */
  readonly referenced = new Set<Document>();
  readonly #following: string[] = [];
  readonly #step = limiter();

  constructor(readonly documents: Documents) {}

  read(json: JsonObject, document: Document): GroupNode {
    const tree = this.#node(json, document, []);
    return "children" in tree
      ? tree
      : refuse(`${document.file}: its one token has no name. Put it under a key.`);
  }

  follow<Result>(reference: unknown, from: Document, place: Place, read: (target: Target) => Result): Result {
    const target = followReference(reference, from, this.documents, place);
    if (target.document !== from) this.referenced.add(target.document);
    const start = this.#following.indexOf(target.id);
    if (start >= 0)
      refuse(
        `${describePlace(place)}: $refs form a cycle: ${describeCycle([...this.#following.slice(start), target.id])}.`,
      );
    if (this.#following.push(target.id) > MAX_DEPTH)
      refuse(`${describePlace(place)}: more than ${MAX_DEPTH} $refs lead through each other.`);
    const result = read(target);
    this.#following.pop();
    return result;
  }

  #node(json: JsonObject, document: Document, keys: string[]): TreeNode {
    this.#step(document.file, keys);
    const place = { file: document.file, path: keys.join(".") };
    if (!isToken(json))
      return "$ref" in json && !isObject(json.$ref)
        ? this.#reference(json, document, keys, place)
        : this.#group(json, document, keys);

    const isLegacy = !("$value" in json);
    const value = this.#value(isLegacy ? json.value : json.$value, document, place);
    const token: TokenNode = {
      ...describedBy(json, document.file),
      value,
      isLegacy,
      extensions: json.$extensions,
      alpha: json.alpha,
    };
    const nested = Object.entries(json).filter(
      ([key, child]) =>
        key[0] !== "$" && !(isLegacy && LEGACY_PROPERTIES.includes(key)) && holdsTokens(child),
    );
    if (!nested.length) return token;

    this.documents.report.warnings.add("a token holds tokens, so its own value is now its $root", place);
    const group = this.#group(Object.fromEntries(nested), document, keys);
    return { ...group, type: token.type, children: new Map([["$root", token], ...group.children]) };
  }

  #group(json: JsonObject, document: Document, keys: string[]): GroupNode {
    const { file } = document;
    const group: GroupNode = { ...describedBy(json, file), children: new Map() };
    for (const [key, child] of Object.entries(json)) {
      const isProperty =
        key[0] === "$"
          ? key !== "$root" && (key === "$extensions" || !holdsTokens(child) || key === "$extends")
          : typeof child === "string" && ["type", "description", "comment"].includes(key);
      if (isProperty) continue;
      if (isObject(child)) group.children.set(key, this.#node(child, document, [...keys, key]));
      else
        this.documents.report.warnings.add("a member with no $value is left out", {
          file,
          path: [...keys, key].join("."),
        });
    }
    if (json.$extends === undefined) return group;

    const place = { file, path: keys.join(".") };
    const [, path] = /^\{(.+)\}$/.exec(textAt(json, "$extends") ?? "") ?? [];
    if (path) return { ...group, base: path.split(".") };
    return this.follow(at(json.$extends, "$ref") ?? json.$extends, document, place, (target) =>
      this.#extend(group, target, document, keys),
    );
  }

  #extend(group: GroupNode, target: Target, document: Document, keys: string[]): GroupNode {
    if (target.document === document) return { ...group, base: target.keys };
    if (!isObject(target.json))
      refuse(
        `${describePlace({ file: group.file, path: keys.join(".") })}: there is no group at ${target.id}.`,
      );
    return mergeTrees(this.#node(target.json, target.document, keys), group, keys) as GroupNode;
  }

  /** `{ "$ref": … }` in place of a token or a group. */
  #reference({ $ref, ...rest }: JsonObject, document: Document, keys: string[], place: Place): TreeNode {
    const {
      json,
      keys: targetKeys,
      document: holder,
    } = followReference($ref, document, this.documents, place);
    const isGroup =
      isObject(json) &&
      !isToken(json) &&
      !targetKeys.includes("$value") &&
      !("$ref" in json && holder === document);
    if (isGroup)
      return this.follow($ref, document, place, (target) =>
        this.#extend(this.#group(rest, document, keys), target, document, keys),
      );
    const own = describedBy(rest, document.file);
    return { ...own, type: own.type ?? textAt(json, "$type"), value: this.#value({ $ref }, document, place) };
  }

  /** A value with its `$ref`s replaced. One to a whole token of the same file stays an alias. */
  #value(json: unknown, document: Document, place: Place): unknown {
    if (typeof json !== "object" || json === null) return json;
    this.#step(document.file, []);
    if (Array.isArray(json)) return json.map((item) => this.#value(item, document, place));
    if (!("$ref" in json))
      return Object.fromEntries(
        Object.entries(json).map(([key, part]) => [key, this.#value(part, document, place)]),
      );

    return this.follow(json.$ref, document, place, (target) => {
      const tokenKeys = target.keys.at(-1) === "$value" ? target.keys.slice(0, -1) : target.keys;
      const isWholeToken = !tokenKeys.includes("$value");
      if (isWholeToken && target.document === document) return `{${tokenKeys.join(".")}}`;
      if (target.json === undefined)
        refuse(`${describePlace(place)}: the $ref ${quote(json.$ref)} points at nothing.`);
      return this.#value(at(target.json, "$value") ?? target.json, target.document, place);
    });
  }
}
