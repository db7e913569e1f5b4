import { PLAIN_GLOBALS } from "../../analyse/purity";
import { plainCodeOf, sourceOf } from "../../evaluate/functionSources";
import { sourcesOf } from "../../evaluate/tests";
import { codeIn } from "../../follow/values/code";
import { NEWEST_FORMAT, type Table } from "../../runtime/table";
import type { NamedStyles } from "../../sheet/nameStyles";
import type { Chooser } from "../../sheet/read/branching";
import { NotStatic } from "../../sheet/read/NotStatic";
import { outlineOf, textOf, type Script } from "../../syntax/outline";

/** An extracted mixin as a module's code has it. */
export interface Form {
  table: Table;
  /** The code of each of its readers. */
  readers: string[];
}

function freeNamesOf(code: string): string[] {
  try {
    return outlineOf("test.js", `(${code})`).references.map(({ name }) => name);
  } catch {
    return ["its own object"];
  }
}

/** A test as code that means the same in a script: as that script wrote it, or else as a function that needs nothing. */
function testCode(test: object, kind: string, script: Script): string {
  const written = sourcesOf(test).find((source) => source.script === script);
  if (written) return textOf(script, written.node);
  const source = sourceOf(test);
  const code = source ? plainCodeOf(source) : Function.prototype.toString.call(test);
  const free = freeNamesOf(code).find((name) => !PLAIN_GLOBALS.has(name));
  if (free)
    throw new NotStatic(
      `the function that it gives to ${kind} reads ${free}, which this module's top level doesn't have`,
    );
  return code;
}

function literalCode(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

function readerCode(helper: Chooser, script: Script): string {
  if (helper.kind === "choice") return `(props) => ${codeIn(script, helper.code)}`;
  const { kind, prop } = helper;
  const value =
    typeof prop === "string" ? `props[${JSON.stringify(prop)}]` : `(${testCode(prop, kind, script)})(props)`;
  if (helper.kind === "modifier") return `(props) => !!${value}`;
  if (helper.kind === "valueFromProp") return `(props) => ${value} ?? ${literalCode(helper.fallback)}`;
  // Unless the map has a place for it, `false` chooses nothing, as `done && "green"` does.
  const isBoolean = "true" in helper.map || "false" in helper.map;
  return isBoolean
    ? `(props) => ${value}`
    : `(props) => ((value) => (value === false ? undefined : value))(${value})`;
}

/** A table in the newest format. Short classes all start alike, and come with no source. */
function compact(table: Table, prefix: string): Table {
  const { source, base, variants, compounds, ...rest } = table;
  const names = [base, ...variants.flatMap(({ classes }) => classes), ...compounds.map(([name]) => name)];
  if (!names.every((name) => !name || name.startsWith(prefix))) return { ...table, format: NEWEST_FORMAT };
  const short = (name: string): string => name.slice(prefix.length);
  return {
    ...rest,
    format: NEWEST_FORMAT,
    prefix,
    base: short(base),
    variants: variants.map((variant) => ({ ...variant, classes: variant.classes.map(short) })),
    compounds: compounds.map(([name, conditions]) => [short(name), conditions]),
  };
}

/** It throws `NotStatic` where a reader can't be written in that script. */
export function formOf({ id, table, readers }: NamedStyles, script: Script): Form {
  return { table: compact(table, id), readers: readers.map((helper) => readerCode(helper, script)) };
}
