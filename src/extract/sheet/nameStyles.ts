import { createHash } from "node:crypto";
import type { Conditions, Table, TableVariant } from "../runtime/table";
import type { CompiledStyles } from "./compileStyles";
import type { Chooser } from "./read/branching";
import type { SheetVariant } from "./read/collectEntries";
import { extentsFor, scaleOf, sharedRanges } from "./write/extents";
import { keptApart } from "./write/keptApart";
import { writeRules, type Guard, type NamedRule } from "./write/writeRules";

export interface Naming {
  /** The definition's name, with a slot's after a dot. */
  path: string;
  fileName: string;
  /** What tells the definition from any other of that name and those styles, where the file's name doesn't. */
  salt?: string;
  /** Comes before the hash. */
  prefix?: string;
  isReadable: boolean;
}

/** A definition's styles as a table of classes, and the rules of those classes. */
export interface NamedStyles {
  /** What its classes start with, where they aren't readable. */
  id: string;
  table: Table;
  readers: Chooser[];
  rules: NamedRule[];
  globals: string[];
  /** The CSS of some of its rules. */
  write: (rules: NamedRule[], guard?: Guard) => string[];
}

/** A letter and six more characters, from the content alone. So no folder or order of loading changes a class. */
export function idOf(content: unknown): string {
  const digest = createHash("sha256").update(JSON.stringify(content)).digest();
  const rest = (digest.readUIntBE(1, 6) % 36 ** 6).toString(36).padStart(6, "0");
  return ((digest[0]! % 26) + 10).toString(36) + rest;
}

function readableName(path: string, conditions: Conditions, sheetVariants: SheetVariant[]): string {
  const words = conditions.flatMap(([index, positions]) => {
    const { name, values } = sheetVariants[index]!;
    return [name.replace(/^\$/, ""), ...positions.map((position) => String(values[position - 1] ?? "none"))];
  });
  return [path, ...words].join("-").replace(/[^\w-]|^[\d-]/g, "_");
}

export function nameStyles(compiled: CompiledStyles, naming: Naming): NamedStyles {
  const { sheetVariants, owners, readers, globals, reads } = compiled;
  const { fileName, path, salt, prefix = "", isReadable } = naming;
  const id = prefix + idOf([salt ?? fileName, path, ...compiled.content()]);
  const ranges = sharedRanges(sheetVariants);
  const table: Table = {
    format: 1,
    source: `${path} of ${fileName}`,
    base: "",
    variants: [],
    compounds: [],
    scales: [],
  };
  const tokens = reads.filter((read) => read.path && read.value !== undefined);
  if (isReadable && tokens.length)
    table.tokens = Object.fromEntries(tokens.map((read) => [read.path, read.value]));

  table.variants = sheetVariants.map(({ values, ranges: own, deprecated, ...rest }): TableVariant => {
    const variant = isReadable && deprecated ? { ...rest, deprecated } : rest;
    const classes = values.map(() => "");
    if (!own) return { ...variant, classes };
    const scale = scaleOf(own, ranges);
    const known = table.scales.findIndex((other) => JSON.stringify(other) === JSON.stringify(scale));
    return { ...variant, classes, scale: known < 0 ? table.scales.push(scale) - 1 : known };
  });

  // Entries with the same conditions share a class. The order of the rules keeps them apart.
  const classNames = new Map<string, string>();
  function classFor(conditions: Conditions): string {
    const key = JSON.stringify(conditions);
    if (classNames.has(key)) return classNames.get(key)!;
    const short = id + classNames.size.toString(36);
    const name = isReadable ? `${readableName(path, conditions, sheetVariants)}_${short}` : short;
    classNames.set(key, name);
    const [first, second] = conditions;
    if (!first) table.base = name;
    else if (!second && first[1].length === 1 && first[1][0])
      table.variants[first[0]]!.classes[first[1][0] - 1] = name;
    else table.compounds.push([name, conditions]);
    return name;
  }

  const rules = compiled.rules.map(({ owner, atRules, selectors, declarations }) => {
    const { conditions } = owners[owner]!;
    return {
      owner,
      atRules,
      selectors,
      declarations,
      conditions,
      className: classFor(conditions),
      spelling: "",
    };
  });
  const write: NamedStyles["write"] = (some, guard = () => "") =>
    writeRules(some, (conditions) => extentsFor(conditions, sheetVariants, ranges), guard);
  return { id, table, readers, rules: keptApart(rules), globals, write };
}
