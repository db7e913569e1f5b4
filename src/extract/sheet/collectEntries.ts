import type { Keyframes } from "../../bridge/keyframes";
import { member } from "../../data/groups";
import { quote } from "../../messages/quote";
import { findMistakes } from "../../mistakes/findMistakes";
import { runThemeOnly } from "../../styles/flatten";
import { isFunction } from "../../styles/pieces";
import type { Definition, LazyEntry } from "../../variants/definition/compileDefinition";
import type { Range } from "../../variants/definition/ranges";
import { DEFINITION, type AnyMixin } from "../../variants/mixin/createMixin";
import type { Conditions, TableVariant } from "../runtime/table";
import { markText } from "./markedText";
import { NotStatic, refuseAssets } from "./NotStatic";

/** A variant of the mixin or of one inside it, with the ranges that an object prop follows. */
export interface SheetVariant extends Pick<TableVariant, "name" | "keys" | "default" | "inner"> {
  values: unknown[];
  ranges: Range[][] | undefined;
}

/** An entry, with all that must hold for it to apply. */
export interface Owner {
  label: string;
  conditions: Conditions;
}

export interface Collected {
  sheetVariants: SheetVariant[];
  owners: Owner[];
  /** Every entry's marked text, in the order in which a render would join them. */
  text: string;
  keyframes: Set<Keyframes>;
}

/** Where the build's warnings gather. The toolkit adds its own while a token is read. */
export type Warnings = string[];

/** The ranges by which the mixins around an entry have already resolved a prop. */
type Resolved = Map<string, Range[][]>;

/** Reads every entry of a mixin, and those of the mixins interpolated in them. */
export function collectEntries(root: Definition, warnings: Warnings): Collected {
  const collected: Collected = { sheetVariants: [], owners: [], text: "", keyframes: new Set() };
  const indexByVariant = new Map<string, number>();

  function addVariant(sheetVariant: SheetVariant): number {
    const key = JSON.stringify({ ...sheetVariant, inner: undefined });
    if (!indexByVariant.has(key)) indexByVariant.set(key, collected.sheetVariants.push(sheetVariant) - 1);
    return indexByVariant.get(key)!;
  }

  function addEntry(entry: LazyEntry, { label, conditions }: Owner, resolved: Resolved): void {
    const owner = collected.owners.push({ label, conditions }) - 1;
    const earlier = warnings.length;
    const pieces = runThemeOnly(entry(), {});
    if (warnings.slice(earlier).some((warning) => warning.includes("ThemeProvider")))
      throw new NotStatic(`${label} reads a token that only a ThemeProvider has`);
    let text = "";
    let depth = 0;
    function flush(): void {
      refuseAssets(text, label);
      for (const mistake of findMistakes(text))
        warnings.push(`${label}: ${quote(mistake.text)} won't work. ${mistake.advice}`);
      const marked = markText(text, owner, label);
      collected.text += marked.text;
      depth += marked.opens;
      text = "";
    }
    for (const piece of pieces) {
      if (typeof piece === "string") text += piece;
      else if (isFunction(piece)) {
        const inner = (piece as AnyMixin)[DEFINITION];
        // An extracted mixin of a built library explains, when called, why it can't stand here.
        if ("~classNames" in piece) piece({});
        if (!inner) throw new NotStatic(`${label} holds a function of the props`);
        flush();
        addMixin(inner, { label: ` of a mixin in ${label}`, conditions }, resolved);
      } else {
        collected.keyframes.add(piece as Keyframes);
        text += (piece as Keyframes).name;
      }
    }
    flush();
    if (depth) throw new NotStatic(`${label} has unbalanced braces`);
  }

  function addMixin(definition: Definition, around: Owner, resolved: Resolved): void {
    const inner = definition !== root;
    const indexes = definition.variants.map(({ name, values }, index) =>
      addVariant({
        name,
        values,
        keys: definition.declaredKeys[index]!,
        // The entry around an inner mixin may not be chosen, so nothing of it is required.
        default: member(definition.defaults, name) ?? missingDefault(definition, index, inner),
        ranges: resolved.get(name) ?? definition.ranges,
        ...(inner && { inner }),
      }),
    );
    // A responsive mixin hands plain props to what is inside its variants and compounds, though not its base.
    const { ranges } = definition;
    const inside: Resolved = new Map([
      ...(ranges ? definition.variants.map(({ name }) => [name, ranges] as const) : []),
      ...resolved,
    ]);
    const within = (label: string, own: Conditions): Owner => ({
      label: label + around.label,
      conditions: [
        ...around.conditions,
        ...own.map(([index, positions]): Conditions[0] => [indexes[index]!, positions]),
      ],
    });

    addEntry(definition.base, within("the base", []), resolved);
    definition.variants.forEach(({ name, values }, index) =>
      definition.entries[index]!.forEach((entry, at) =>
        addEntry(entry, within(`the entry ${name}.${String(values[at])}`, [[index, [at + 1]]]), inside),
      ),
    );
    definition.compounds.forEach(({ entry, conditions }, index) =>
      addEntry(entry, within(`the entry compoundVariants.${index}`, conditions), inside),
    );
  }

  addMixin(root, { label: "", conditions: [] }, new Map());
  return collected;
}

function missingDefault(
  { variants, defaults }: Definition,
  index: number,
  isInner: boolean,
): null | undefined {
  const { name, positions } = variants[index]!;
  return member(defaults, name) === null || (isInner && !positions.has(undefined)) ? null : undefined;
}
