import { basename } from "node:path";
import { isStyleObject } from "../../../styles/normalizeStyles";
import { NotStatic } from "../../sheet/read/NotStatic";
import type { Script } from "../../syntax/outline";
import { isFresh, isPrimitive, Open, PropsObject, TokenText } from "./unknowns";

// A test stays in the script. It is written anew, in terms of `props`, since it may have come through several functions.

/** A top-level name means something only in its own script, so it carries that script's file until the code is placed. */
export const nameCode = ({ file }: Script, name: string): string => `\0${file}\0${name}\0`;

/** A global carries no file. A script may have a name of its own that hides it. */
export const globalCode = (name: string): string => `\0\0${name}\0`;

const NAME = /\0([^\0]*)\0([^\0]+)\0/g;

/** Some code as a message shows it. */
export const readable = (code: string): string => code.replace(NAME, "$2");

const needsName = (file: string, name: string): string =>
  `chooses styles by ${name} of ${basename(file)}, which this module's top level doesn't have`;

/** Some code as a script can hold it. It throws `NotStatic` where it needs a name of another. */
export function codeIn(script: Script, code: string): string {
  return code.replace(NAME, (_, file: string, name: string) => {
    if (!file) return script.declarations.has(name) || script.imports.has(name) ? `globalThis.${name}` : name;
    if (file === script.file && name !== "props") return name;
    throw new NotStatic(`it ${needsName(file, name)}`);
  });
}

export function refuseNamesOf(script: Script, code: string, cause: string | undefined): void {
  for (const [, file, name] of code.matchAll(NAME))
    if (file === script.file) throw new NotStatic(cause ?? needsName(file, name!));
}

export function memberCode(given: string, key: string, isOptional = false): string {
  const object = /^\d/.test(given) ? `(${given})` : given;
  if (/^[a-z_$][\w$]*$/i.test(key)) return `${object}${isOptional ? "?." : "."}${key}`;
  return `${object}${isOptional ? "?." : ""}[${/^(0|[1-9]\d{0,8})$/.test(key) ? key : JSON.stringify(key)}]`;
}

function primitiveCode(value: unknown): string {
  if (typeof value === "symbol") throw new NotStatic("tests a symbol, which the build can't write");
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `(${value}n)`;
  return typeof value === "number" && value < 0 ? `(${value})` : String(value);
}

/** How the page's code names the objects and functions that have been read so far. */
export class Spellings {
  private readonly known = new WeakMap<object, string | (() => string)>();

  note<Value>(value: Value, code: string | (() => string)): Value {
    if (!isPrimitive(value)) this.known.set(value as object, code);
    return value;
  }

  has(value: unknown): boolean {
    return this.known.has(value as object);
  }

  private membersCode(members: [string, unknown][]): string[] {
    return members.map(([key, value]) => `[${JSON.stringify(key)}]: ${this.codeOf(value)}`);
  }

  private propsCode({ replaced, removed }: PropsObject): string {
    const taken = removed.map((key, index) => `${JSON.stringify(key)}: _${index}, `).join("");
    const rest = taken ? `(({ ${taken}...rest }) => rest)(props)` : "props";
    return replaced.size ? `({ ...${rest}, ${this.membersCode([...replaced]).join(", ")} })` : rest;
  }

  listCode(list: unknown[]): string {
    return list.map((item) => this.codeOf(item)).join(", ");
  }

  /** An expression that gives a value on the page. It throws `NotStatic` where there is none. */
  codeOf(value: unknown): string {
    if (isPrimitive(value)) return primitiveCode(value);
    if (value instanceof Open) return value.code;
    if (value instanceof PropsObject) return this.propsCode(value);
    if (value instanceof TokenText) {
      const parts = value.parts
        .filter((part) => part !== "")
        .map((part) => (typeof part === "string" ? primitiveCode(part) : part.code));
      return value.token?.code ?? `("" + ${parts.join(" + ")})`;
    }
    const spelling = this.known.get(value as object);
    if (spelling) return typeof spelling === "string" ? spelling : spelling();
    if (Array.isArray(value)) return `[${this.listCode(value)}]`;
    if (isStyleObject(value) && isFresh(value))
      return `({ ${this.membersCode(Object.entries(value)).join(", ")} })`;
    throw new NotStatic("needs a value on the page that has no name there");
  }
}
