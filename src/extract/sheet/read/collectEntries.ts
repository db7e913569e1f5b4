import { member } from "../../../data/groups";
import { quote } from "../../../messages/quote";
import { findMistakes } from "../../../mistakes/findMistakes";
import { CLOSE, type Piece, type StyleFunction } from "../../../styles/pieces";
import type { Definition } from "../../../variants/definition/compileDefinition";
import type { Range } from "../../../variants/definition/ranges";
import { DEFINITION, type AnyMixin } from "../../../variants/mixin/createMixin";
import type { Conditions, TableVariant } from "../../runtime/table";
import { readAlike, type Branching, type Chooser } from "./branching";
import { HOLE, markText, statementAround } from "./markedText";
import { HOLDS_FUNCTION, NotStatic, saying } from "./NotStatic";
import { Speller, type Found, type Reading, type Spot } from "./Speller";

/** A mixin, or the list that `css` makes of a template. */
export type Styles = AnyMixin | unknown[];

/** A variant of the definition or of a helper inside it, with the ranges that an object prop follows. */
export interface SheetVariant extends Omit<TableVariant, "classes" | "scale"> {
  values: unknown[];
  ranges: Range[][] | undefined;
}

/** An entry or a part of a template, with all that must hold for it to apply. */
export interface Owner {
  label: string;
  conditions: Conditions;
}

/** The owners of a responsive mixin that stands in a template, from the first up to the one after the last. */
export interface OwnerSpan {
  start: number;
  end: number;
  isNested: boolean;
}

export interface Collected extends Found {
  sheetVariants: SheetVariant[];
  owners: Owner[];
  /** Every entry's marked text, in the order in which a render would join them. */
  text: string;
  /** The helpers whose variants need a reader, in the order of those readers. */
  readers: Chooser[];
  responsiveSpans: OwnerSpan[];
}

/** Where some styles stand. */
interface Place extends Owner, Spot {
  /** The ranges by which the mixins around it have already resolved a prop. */
  resolved: Map<string, Range[][]>;
  /** Where the statement around it is being repeated for other helpers, how many more copies may be made. */
  copies?: { left: number; most: number } | undefined;
}

// Each helper in one declaration multiplies its rules.
const MAX_COPIES = 1024;
// A function that stays at run time costs less than this many.
const MAX_COPIES_OF_CHOICE = 128;

/** The conditions of both, or nothing where they can't hold together. */
function both(conditions: Conditions, index: number, position: number): Conditions | undefined {
  const earlier = conditions.filter(([other]) => other === index);
  if (earlier.some(([, positions]) => !positions.includes(position))) return undefined;
  return [...conditions.filter((each) => !earlier.includes(each)), [index, [position]]];
}

/** The first helper in a statement may have any number of results. Those after it multiply them, and so have a limit. */
function countCopies({ copies, label }: Place, { helper }: Branching, results: number): Place["copies"] {
  const most = helper.kind === "choice" ? MAX_COPIES_OF_CHOICE : MAX_COPIES;
  if (!copies) return { left: most, most };
  // One large group after a few tests is no more than that group alone.
  copies.left -= Math.min(results - 1, copies.most / 2);
  if (copies.left < 0)
    throw new NotStatic(`${label} has a declaration whose props give over ${copies.most} results`);
  return copies;
}

class Collector {
  readonly collected: Collected = {
    sheetVariants: [],
    owners: [],
    text: "",
    keyframes: new Set(),
    readers: [],
    responsiveSpans: [],
    reads: [],
    warnings: [],
  };
  private readonly indexByVariant = new Map<string, number>();
  private depth = 0;
  readonly speller: Speller;

  constructor(private readonly reading: Reading) {
    this.speller = new Speller(reading, this.collected);
  }

  private addOwner({ label, conditions }: Place): number {
    return this.collected.owners.push({ label, conditions }) - 1;
  }

  private addVariant(sheetVariant: SheetVariant): number {
    const key = JSON.stringify({ ...sheetVariant, inner: undefined });
    if (!this.indexByVariant.has(key))
      this.indexByVariant.set(key, this.collected.sheetVariants.push(sheetVariant) - 1);
    return this.indexByVariant.get(key)!;
  }

  private addStatements(given: string, owner: number, { label, isInMixin }: Place): void {
    const { follower, skipsFunctions } = this.reading;
    const text = follower && !skipsFunctions ? saying(label, () => follower.fill(given)) : given;
    for (const mistake of isInMixin ? findMistakes(text) : [])
      this.collected.warnings.push(`${label}: ${quote(mistake.text)} won't work. ${mistake.advice}`);
    const marked = markText(text, owner, label);
    this.collected.text += marked.text;
    this.depth += marked.opens;
  }

  addText(text: string, place: Place): void {
    const { depth } = this;
    let owner = this.addOwner(place);
    let rest = text;
    for (let hole; (hole = HOLE.exec(rest));) {
      const [start, end] = statementAround(rest, hole.index);
      const afterHole = hole.index + hole[0].length;
      this.addStatements(rest.slice(0, start), owner, place);
      const statement = { before: rest.slice(start, hole.index), after: rest.slice(afterHole, end) };
      rest = this.addHole(this.speller.holes[Number(hole[1])]!, statement, place) + rest.slice(end);
      // The owners of a template tell what comes before a mixin, and what after.
      if (!place.isInMixin) owner = this.addOwner(place);
    }
    this.addStatements(rest, owner, place);
    if (this.depth !== depth) throw new NotStatic(`${place.label} has unbalanced braces`);
  }

  /** Adds what a function gives, and returns what is left to add of the statement around it. */
  private addHole(
    piece: StyleFunction,
    { before, after }: Record<"before" | "after", string>,
    place: Place,
  ): string {
    const isStatement = !before.trim();
    const definition = (piece as AnyMixin)[DEFINITION];
    if (definition && !isStatement) throw new NotStatic(`${place.label} has a mixin inside a declaration`);
    if (definition) {
      this.addMixin(definition, { ...place, label: ` of a mixin in ${place.label}` }, true);
      return after;
    }
    // An extracted mixin of a built library explains, when called, why it can't stand here.
    if ("~classNames" in piece) piece({});
    const branching = this.speller.branchingOf(piece, isStatement && !/^\s*:/.test(after), place);
    if (!branching) {
      if (!this.reading.skipsFunctions) throw new NotStatic(`${place.label} ${HOLDS_FUNCTION}`);
      return isStatement ? after : `${before}0${after}`;
    }

    const texts = branching.branches.map(([, styles]) => this.speller.textOf(styles, place));
    const areWhole = isStatement && texts.every((text) => this.speller.endsStatement(text, place));
    const index = this.addBranching(branching, place);
    const possible = branching.branches.flatMap(([position], at) => {
      const conditions = both(place.conditions, index, position);
      return conditions
        ? { conditions, text: areWhole ? texts[at]! : before + texts[at]! + after + CLOSE }
        : [];
    });
    const copies = areWhole ? undefined : countCopies(place, branching, possible.length);
    for (const { conditions, text } of possible)
      this.speller.nested(place, () => this.addText(text, { ...place, conditions, copies }));
    return areWhole ? after : "";
  }

  private addBranching(
    { helper, branches, ...variant }: Branching,
    { label, conditions, resolved }: Place,
  ): number {
    const { kind, prop } = helper;
    const name = typeof prop === "string" ? prop : kind;
    const isOfOneProp = kind !== "choice" && name === prop;
    // Classes are chosen among the attrs, which styled-components runs before it adds the caller's className.
    if (String(kind === "choice" ? helper.code : prop).includes("className") && !this.reading.skipsFunctions)
      throw new NotStatic(`${label} reads className`);
    if (kind === "variants" && isOfOneProp)
      return this.addVariant({ name, ...variant, ranges: resolved.get(name), inner: true });
    if (isOfOneProp ? resolved.has(name) : resolved.size)
      throw new NotStatic(`${label} has a ${kind} that may read a responsive prop`);

    const { readers, sheetVariants } = this.collected;
    if (!readers.some((other) => readAlike(other, helper))) readers.push(helper);
    const onMissing =
      kind === "choice"
        ? helper.otherwise.length > 0 && "ignore"
        : kind === "valueFromProp" && helper.onMissing !== "warn" && helper.onMissing;
    const own: SheetVariant = {
      name,
      ...variant,
      ranges: undefined,
      inner: true,
      reader: readers.findIndex((other) => readAlike(other, helper)),
      ...(!isOfOneProp && conditions.length && { when: conditions }),
      ...(onMissing && { onMissing }),
    };
    // A choice that has been made for the styles around these needn't be made again.
    const isMade = ({ when = [], ...other }: SheetVariant): boolean =>
      JSON.stringify(other) === JSON.stringify({ ...own, when: undefined }) &&
      when.every((condition) => conditions.some((each) => String(each) === String(condition)));
    const made = kind === "choice" ? sheetVariants.findIndex(isMade) : -1;
    return made < 0 ? this.addVariant(own) : made;
  }

  addMixin(definition: Definition, around: Place, inner: boolean): void {
    const { resolved } = around;
    const start = this.collected.owners.length;
    const indexes = definition.variants.map(({ name, values, deprecated }, index) =>
      this.addVariant({
        name,
        values,
        keys: definition.declaredKeys[index]!,
        ...(deprecated && { deprecated }),
        // The entry around an inner mixin may not be chosen, so nothing of it is required.
        default: member(definition.defaultVariants, name) ?? missingDefault(definition, index, inner),
        ranges: resolved.get(name) ?? definition.ranges,
        ...(inner && { inner }),
      }),
    );
    // A responsive mixin hands plain props to what is inside its variants and compounds, though not its base.
    const { ranges } = definition;
    const inside = new Map([
      ...(ranges ? definition.variants.map(({ name }) => [name, ranges] as const) : []),
      ...resolved,
    ]);
    const addEntry = (pieces: Piece[], label: string, own: Conditions, known: Place["resolved"]): void => {
      const conditions = own.map(([index, positions]): Conditions[0] => [indexes[index]!, positions]);
      const place = {
        label: label + around.label,
        conditions: [...around.conditions, ...conditions],
        resolved: known,
        isInMixin: true,
      };
      this.addText(this.speller.textOf(pieces, place), place);
    };

    addEntry(definition.base(), "the base", [], resolved);
    definition.variants.forEach(({ name, values }, index) =>
      definition.entries[index]!.forEach((entry, at) =>
        addEntry(entry(), `the entry ${name}.${String(values[at])}`, [[index, [at + 1]]], inside),
      ),
    );
    definition.compounds.forEach(({ entry, conditions }, index) =>
      addEntry(entry(), `the entry compoundVariants.${index}`, conditions, inside),
    );
    if (inner && !around.isInMixin) this.noteIfResponsive(start);
  }

  private noteIfResponsive(start: number): void {
    const { owners, sheetVariants, responsiveSpans } = this.collected;
    const conditions = owners.slice(start).flatMap((owner) => owner.conditions);
    if (conditions.some(([index]) => sheetVariants[index]!.ranges))
      responsiveSpans.push({ start, end: owners.length, isNested: this.depth > 0 });
  }
}

function missingDefault(
  { variants, defaultVariants }: Definition,
  index: number,
  isInner: boolean,
): null | undefined {
  const { name, positions } = variants[index]!;
  return member(defaultVariants, name) === null || (isInner && !positions.has(undefined)) ? null : undefined;
}

/** Reads every entry of some styles, and those of the mixins and helpers that are interpolated in them. */
export function collectEntries(styles: Styles, reading: Reading): Collected {
  const collector = new Collector(reading);
  const top = { label: "", conditions: [], resolved: new Map(), isInMixin: false };
  if (Array.isArray(styles)) {
    const place = { ...top, label: "the template" };
    collector.addText(collector.speller.textOf(styles, place) + CLOSE, place);
  } else collector.addMixin(styles[DEFINITION]!, top, false);
  collector.collected.reads.push(...(reading.follower?.reads ?? []));
  return collector.collected;
}
