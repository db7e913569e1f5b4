import { createHash } from "node:crypto";
import { quote } from "../../messages/quote";
import type { Definition } from "../../variants/definition/compileDefinition";
import { FORMAT, type Conditions, type Table, type TableVariant } from "../runtime/table";
import { collectEntries, type SheetVariant, type Warnings } from "./collectEntries";
import { compileRules } from "./compileRules";
import { extentsFor, scaleOf, sharedRanges } from "./extents";
import { compileKeyframes } from "./keyframes";
import { NotStatic } from "./NotStatic";
import { relativeUrlIn } from "./urls";
import { writeRules } from "./writeRules";

export interface Naming {
  /** The export's name, with a slot's after a dot. */
  path: string;
  fileName: string;
  isReadable: boolean;
}

export interface ExtractedMixin {
  table: Table;
  rules: string[];
  /** Keyframes and the like, which several mixins may share. */
  globals: string[];
}

/** A letter and six more characters, from the content alone. So no path or order of loading changes a class. */
function idOf(content: unknown): string {
  const digest = createHash("sha256").update(JSON.stringify(content)).digest();
  const rest = (digest.readUIntBE(1, 6) % 36 ** 6).toString(36).padStart(6, "0");
  return ((digest[0]! % 26) + 10).toString(36) + rest;
}

function readableName(path: string, conditions: Conditions, sheetVariants: SheetVariant[]): string {
  const words = conditions.flatMap(([index, positions]) => {
    const { name, values } = sheetVariants[index]!;
    return [name, ...positions.map((position) => String(values[position - 1] ?? "none"))];
  });
  return [path, ...words].join("-").replace(/[^\w-]|^[\d-]/g, "_");
}

/** A mixin as a table of classes, and the rules of those classes. */
export function extractMixin(definition: Definition, naming: Naming, warnings: Warnings): ExtractedMixin {
  const { sheetVariants, owners, text, keyframes } = collectEntries(definition, warnings);
  const compiled = compileRules(text, owners);
  const id = idOf([naming.fileName, naming.path, sheetVariants, owners, compiled]);
  const ranges = sharedRanges(sheetVariants);
  const table: Table = {
    format: FORMAT,
    source: `${naming.path} of ${naming.fileName}`,
    base: "",
    variants: [],
    compounds: [],
    scales: [],
  };

  table.variants = sheetVariants.map(({ values, ranges: own, ...variant }): TableVariant => {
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
    const name = naming.isReadable
      ? `${readableName(naming.path, conditions, sheetVariants)}_${short}`
      : short;
    classNames.set(key, name);
    const [first, second] = conditions;
    if (!first) table.base = name;
    else if (!second && first[1].length === 1 && first[1][0])
      table.variants[first[0]]!.classes[first[1][0] - 1] = name;
    else table.compounds.push([name, conditions]);
    return name;
  }

  const named = compiled.rules.map((rule) => {
    const { conditions, label } = owners[rule.owner]!;
    const url = relativeUrlIn(rule.declarations);
    if (url) throw new NotStatic(`${label} has the address ${quote(url)}, which is relative to the page`);
    return { ...rule, conditions, className: classFor(conditions) };
  });
  return {
    table,
    rules: writeRules(named, (conditions) => extentsFor(conditions, sheetVariants, ranges)),
    globals: [...compiled.globals, ...[...keyframes].map(compileKeyframes)],
  };
}
