import { describeCycle } from "../../../data/dependencyOrder";
import { ownExtensionOf, standardName } from "../../../files/ownExtension";
import { quote } from "../../../messages/quote";
import { MAX_DEPTH } from "../../../theme/tree/limits";
import { mergeTrees } from "../source/mergeTrees";
import {
  describePlace,
  InputError,
  LimitError,
  refuse,
  Unreadable,
  type Place,
  type Report,
} from "../../../files/problems";
import { TokenModes } from "../source/TokenModes";
import {
  limiter,
  ROOT,
  type Described,
  type GroupNode,
  type TokenNode,
  type TreeNode,
} from "../source/tokenTree";
import { bareTokenTest, typeOfGroup } from "./bareTokens";
import type { Document, Documents } from "./files";
import { at, isObject, textAt, type JsonObject } from "../../../files/json";
import { modeValuesOf, unreadExtensions } from "./modeValues";
import { fromOppermann, isPluginData } from "./oppermann";
import { ownValueOf, untypedTokensOf } from "./ownValues";
import { followReference, type Target } from "./references";
import { holdsTokens, isBuilt, isToken, nestedIn, typeOf } from "./tokenShapes";

export function describedBy(json: JsonObject, file: string): Described {
  const deprecated = json.$deprecated ?? json.deprecated;
  return {
    file,
    type: typeOf(json),
    description: textAt(json, "$description") ?? textAt(json, "description") ?? textAt(json, "comment"),
    deprecated: typeof deprecated === "string" || typeof deprecated === "boolean" ? deprecated : undefined,
  };
}

/** Turns JSON of any dialect into a tree of tokens, and follows its `$ref`s. */
export class TreeReader {
  readonly modes = new TokenModes();
  /** The files that are merged with each other, so that a pointer in one may lead into another. */
  readonly #merged = new Set<Document>();
  readonly #following: string[] = [];
  readonly #step = limiter();

  readonly report: Report;

  constructor(readonly documents: Documents) {
    this.report = documents.report;
  }

  willMerge(document: Document): void {
    this.#merged.add(document);
  }

  read(json: JsonObject, document: Document): GroupNode {
    // The file that was read last is the one whose tokens win.
    this.#merged.delete(document);
    this.#merged.add(document);
    const tree = this.#node(json, document, []);
    return "children" in tree
      ? tree
      : refuse(`${document.file}: its one token has no name. Put it under a key.`);
  }

  follow<Result>(reference: unknown, from: Document, place: Place, read: (target: Target) => Result): Result {
    const target = this.#find(reference, from, place);
    if (target.document !== from) this.documents.referenced.add(target.document);
    const start = this.#following.indexOf(target.id);
    if (start >= 0)
      refuse(
        `${describePlace(place)}: $refs form a cycle: ${describeCycle([...this.#following.slice(start), target.id])}.`,
      );
    if (this.#following.length >= MAX_DEPTH)
      refuse(`${describePlace(place)}: more than ${MAX_DEPTH} $refs lead through each other.`);
    this.#following.push(target.id);
    try {
      return read(target);
    } finally {
      this.#following.pop();
    }
  }

  /** A pointer to a part of a value that its own file lacks is looked for in the other files. */
  #find(reference: unknown, from: Document, place: Place): Target {
    const target = followReference(reference, from, this.documents, place);
    if (target.json !== undefined || target.document !== from) return target;
    const holder = [...this.#merged].findLast(({ json }) => at(json, ...target.keys) !== undefined);
    const isPart = target.keys.slice(0, -1).includes("$value");
    return holder && isPart ? { ...target, json: at(holder.json, ...target.keys) } : target;
  }

  #node(json: JsonObject, document: Document, keys: string[]): TreeNode {
    this.#step(document.file, keys);
    const isReference = "$ref" in json && !isObject(json.$ref);
    if (!isToken(json) && !isReference) return this.#group(json, document, keys);

    const place = { file: document.file, path: keys.join(".") };
    let token: TreeNode;
    try {
      if (!isToken(json)) return this.#reference(json, document, keys, place);
      token = this.#token(json, document, place);
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof LimitError || !keys.length) throw error;
      const unreadable = new Unreadable("reference", error.message.replace(`${describePlace(place)}: `, ""));
      token = { file: document.file, value: null, spelling: "standard", unreadable };
    }
    const nested = nestedIn(json);
    if (!nested.length) return token;

    this.report.warnings.add("a token holds tokens, so its own value is now its $root", place);
    const group = this.#group(Object.fromEntries(nested), document, keys);
    return { ...group, type: token.type, children: new Map([[ROOT, token], ...group.children]) };
  }

  #token(given: JsonObject, document: Document, place: Place): TokenNode {
    const json = fromOppermann(given);
    const own = ownValueOf(json, document.json);
    if (own !== undefined) return { ...describedBy(json, document.file), value: own, spelling: "own" };
    const { base, byMode, type: typeInModes } = modeValuesOf(json);
    for (const name of unreadExtensions(json))
      this.report.warnings.add(
        `the extension ${quote(name)} may change a value, and isn't read. If it does, import the CSS that your build makes`,
        place,
      );
    if (byMode.length) this.modes.addToken(document.file, base, byMode);
    const cases = byMode.map(([mode, value]) => ({
      when: [mode],
      value: this.#value(value, document, place),
    }));
    // In a mode that a token doesn't name, it keeps the value that it has by default.
    const fallback = cases.find(({ when }) => when[0] === "light") ?? cases[0];
    const value = base === undefined ? fallback?.value : this.#value(base, document, place);
    const { file, type, description, deprecated } = describedBy(json, document.file);
    const isFinished = isBuilt(json) && typeof value === "string";
    return {
      file,
      type: type ?? typeInModes,
      description,
      deprecated,
      value,
      cases: cases.length ? cases : undefined,
      spelling: isFinished ? "css" : "$value" in json ? "standard" : "legacy",
      extensions: isFinished
        ? { name: json.name, original: at(json.original, "$value") ?? at(json.original, "value") }
        : json.$extensions,
      alpha: isFinished ? undefined : (json.alpha ?? at(json.$extensions, "alpha") ?? undefined),
    };
  }

  #group(json: JsonObject, document: Document, keys: string[]): GroupNode {
    const { file } = document;
    const group: GroupNode = {
      ...describedBy(json, file),
      children: new Map(),
      isList: ownExtensionOf(json)?.isList,
    };
    const isBareToken = bareTokenTest(json, keys, document);
    for (const [name, child] of Object.entries(json)) {
      const ownKey = textAt(ownExtensionOf(child), "key");
      // A token that was copied or renamed still has the key of the one that it came from.
      const key = ownKey !== undefined && standardName(ownKey) === name ? ownKey : name;
      const isProperty =
        name[0] === "$"
          ? name !== "$root" && (name === "$extensions" || !holdsTokens(child) || name === "$extends")
          : typeof child === "string" && ["type", "description", "comment"].includes(name);
      if (isProperty || isPluginData(name, child)) continue;
      if (isObject(child)) group.children.set(key, this.#node(child, document, keys.concat(key)));
      else if (isBareToken(key, child))
        group.children.set(key, { file, type: typeOfGroup(keys), value: child, spelling: "plain" });
      else
        this.report.warnings.add("a member with no $value is left out", {
          file,
          path: [...keys, key].join("."),
        });
    }
    for (const [key, token] of untypedTokensOf(json))
      if (!group.children.has(key))
        group.children.set(key, { ...describedBy(token, file), value: token.value, spelling: "own" });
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
    return mergeTrees(this.#node(target.json, target.document, keys), group, this.report, keys) as GroupNode;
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
    const value = this.#value({ $ref }, document, place);
    return { ...own, type: own.type ?? textAt(json, "$type"), value, spelling: "standard" };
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
