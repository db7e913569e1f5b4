import { isKeyframes } from "../../bridge/keyframes";
import { quote } from "../../messages/quote";
import { isStyleObject } from "../../styles/normalizeStyles";
import { DEFINITION, type AnyMixin } from "../../variants/mixin/createMixin";
import { isDefinedTheme } from "../plan/definition/heldValues";
import { checkCss, compileStyles } from "../sheet/compileStyles";
import { nameStyles, type Naming } from "../sheet/nameStyles";
import { NotStatic, refuseAssets } from "../sheet/read/NotStatic";
import { compileKeyframes } from "../sheet/write/keyframes";
import { mixinCode, PURE } from "./mixinCode";

/** A module's exports, as the parts of the module that takes its place. */
export interface Extraction {
  /** Each export's name and its new expression. A defined theme has none, because it stays as it is. */
  exports: [name: string, code: string | undefined][];
  /** The functions that those expressions call. */
  calls: Set<string>;
  css: string;
}

const READING = { isInPlace: false };

function writePrimitive(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "bigint" ? `${value}n` : Object.is(value, -0) ? "-0" : String(value);
}

/** Turns what a styles module exports into code and CSS. It throws `NotStatic` for anything that can't be. */
export function extractExports(
  exported: object,
  naming: Omit<Naming, "path">,
  warnings: string[],
): Extraction {
  const calls = new Set<string>();
  const globals = new Set<string>();
  const rules: string[][] = [];

  function call(name: string, ...values: string[]): string {
    calls.add(name);
    return `${PURE} ${name}(${values.join(", ")})`;
  }

  function writeMixin(mixin: AnyMixin, path: string): string {
    try {
      const compiled = compileStyles(mixin, READING);
      const styles = nameStyles(compiled, { ...naming, path });
      warnings.push(...compiled.warnings);
      for (const global of styles.globals) globals.add(global);
      rules.push(styles.write(styles.rules));
      calls.add("extractedMixin");
      return mixinCode("extractedMixin", { table: styles.table, readers: [] });
    } catch (error) {
      (error as Error).message = `in the export ${quote(path)}, ${(error as Error).message}`;
      throw error;
    }
  }

  function write(value: unknown, path: string, above: unknown[]): string {
    if (value !== Object(value) && typeof value !== "symbol") return writePrimitive(value);
    if (typeof value === "function" && DEFINITION in value) return writeMixin(value as AnyMixin, path);
    const notPlain = (): Error =>
      new NotStatic(`the export ${quote(path)} is no mixin, slot family, keyframes, theme or plain data`);
    if (typeof value !== "object" || !value || above.includes(value)) throw notPlain();
    if (isKeyframes(value) && "rules" in value) {
      checkCss(compileKeyframes(value), `the export ${quote(path)}`, READING);
      globals.add(compileKeyframes(value));
      return call("keyframes", JSON.stringify([value.rules]));
    }

    const isList = Array.isArray(value);
    const members = Object.entries(value);
    const hidden = Reflect.ownKeys(value).length - members.length;
    const isFamily = hidden === 1 && Object.hasOwn(value, "extend");
    const isPlain = isList
      ? hidden === 1 && members.length === value.length
      : !hidden && isStyleObject(value);
    if (!isPlain && !isFamily) throw notPlain();
    const written = members.map(([key, member]) => {
      const code = write(member, `${path}.${key}`, [...above, value]);
      // Written in the usual way, this one key would set the prototype.
      return isList ? code : `${key === "__proto__" ? '["__proto__"]' : quote(key)}: ${code}`;
    });
    if (isList) return `[${written.join(", ")}]`;
    const code = `{ ${written.join(", ")} }`;
    return isFamily ? call("extractedFamily", quote(`${path} of ${naming.fileName}`), code) : code;
  }

  const exports = Object.entries(exported).map(([name, value]): Extraction["exports"][0] => {
    if (isDefinedTheme(value)) globals.add(value.css);
    const code = isDefinedTheme(value) ? undefined : write(value, name, []);
    refuseAssets([code, ...globals].join(), `the export ${quote(name)}`);
    return [name, code];
  });
  return { exports, calls, css: [...globals, ...rules.flat()].filter(Boolean).join("\n") };
}
