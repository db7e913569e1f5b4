import { adviceFor } from "../../data/deprecations";
import { quote } from "../../messages/quote";
import type { ApiRecord, ThemeRecord, TokenRecord, VariantRecord } from "../../record/apiRecord";
import { asAttribute } from "../../variants/definition/deprecatedValues";

/** A breaking change can stop a user's code from compiling or working. Any other change may only alter how it looks. */
export type Differences = Record<"Breaking" | "Added" | "Changed", string[]>;

interface Comparison<Item> {
  removed: (name: string, before: Item) => void;
  added: (name: string, after: Item) => void;
  kept?: (name: string, before: Item, after: Item) => void;
}

function compare<Item>(
  before: Record<string, Item> = {},
  after: Record<string, Item> = {},
  { removed, added, kept }: Comparison<Item>,
): void {
  for (const [name, item] of Object.entries(before)) {
    if (Object.hasOwn(after, name)) kept?.(name, item, after[name]!);
    else removed(name, item);
  }
  for (const [name, item] of Object.entries(after)) if (!Object.hasOwn(before, name)) added(name, item);
}

const byName = (names: unknown[] = []): Record<string, true> =>
  Object.fromEntries(names.map((name) => [String(name), true]));

const code = (text: unknown): string => `\`${String(text)}\``;

const removal = (deprecated: unknown): string =>
  deprecated ? "is removed, after its deprecation." : "is removed, and was not deprecated first.";

class Comparer {
  readonly found: Differences = { Breaking: [], Added: [], Changed: [] };

  /** Compares two lists of names, of which the loss of any breaks. */
  names(before: unknown[] | undefined, after: unknown[] | undefined, label: (name: string) => string): void {
    compare(byName(before), byName(after), {
      removed: (name) => this.found.Breaking.push(`${label(name)} is removed.`),
      added: (name) => this.found.Added.push(label(name)),
    });
  }

  deprecation(
    label: string,
    before: string | true | undefined,
    after: string | true | undefined,
    spell: (name: string) => string,
  ): void {
    if (before !== after)
      this.found.Changed.push(
        after ? `${label} is deprecated. ${adviceFor(after, spell)}` : `${label} is no longer deprecated.`,
      );
  }

  token(label: string, before: TokenRecord, after: TokenRecord): void {
    const show = (value: unknown): string => (value === undefined ? "no value of its own" : code(value));
    if (before.value !== after.value)
      this.found.Changed.push(`${label}: ${show(before.value)} → ${show(after.value)}`);
    for (const key of Object.keys({ ...before.modes, ...after.modes })) {
      const [old, now] = [before.modes?.[key], after.modes?.[key]];
      if (old !== now) this.found.Changed.push(`${label} in ${key}: ${show(old)} → ${show(now)}`);
    }
    if (before.constant !== after.constant)
      this.found.Breaking.push(`${label} is ${after.constant ? "no longer" : "now"} a CSS variable.`);
    this.deprecation(label, before.deprecated, after.deprecated, code);
  }

  /** `of` names the theme, where there are several. */
  theme(of: string, before: ThemeRecord, after: ThemeRecord): void {
    const { Breaking, Added, Changed } = this.found;
    for (const setting of ["prefix", "attribute"] as const)
      if (before[setting] !== after[setting])
        Breaking.push(`The ${setting}${of}: ${code(before[setting])} → ${code(after[setting])}`);

    const modesOf = ({ modes, axes = {} }: ThemeRecord): string[] => modes ?? Object.values(axes).flat();
    const axisOf = ({ axes = {} }: ThemeRecord, mode: string): string | undefined =>
      Object.keys(axes).find((axis) => axes[axis]!.includes(mode));
    const defaultsOf = ({ modes, axes = {} }: ThemeRecord): string[] =>
      (modes ? [modes] : Object.values(axes)).map(([first]) => first!);
    this.names(modesOf(before), modesOf(after), (mode) => `The mode ${code(mode)}${of}`);
    for (const mode of modesOf(before).filter((each) => modesOf(after).includes(each))) {
      const [old, now] = [axisOf(before, mode), axisOf(after, mode)];
      if (old !== now)
        (old ? Breaking : Changed).push(
          `The mode ${code(mode)}${of} is now on ${now ? `the axis ${code(now)}` : "no axis"}.`,
        );
      if (defaultsOf(before).includes(mode) && !defaultsOf(after).includes(mode))
        Changed.push(`The mode ${code(mode)}${of} is no longer a default.`);
    }

    // Where two axes set one token, the later one wins.
    const orderIn = (one: ThemeRecord, other: ThemeRecord): string =>
      Object.keys(one.axes ?? {})
        .filter((axis) => Object.hasOwn(other.axes ?? {}, axis))
        .join(", ");
    if (orderIn(before, after) !== orderIn(after, before))
      Changed.push(
        `The order of the axes${of}: ${code(orderIn(before, after))} → ${code(orderIn(after, before))}`,
      );

    const label = (path: string): string => `The token ${code(path)}${of}`;
    compare(before.tokens, after.tokens, {
      removed: (path, { deprecated }) => Breaking.push(`${label(path)} ${removal(deprecated)}`),
      added: (path) => Added.push(label(path)),
      kept: (path, old, now) => this.token(label(path), old, now),
    });
  }

  variant(component: string, name: string, before: VariantRecord, after: VariantRecord): void {
    const { Breaking, Added, Changed } = this.found;
    const label = (value: string): string => code(`<${component} ${asAttribute(`${name}.${value}`)}>`);
    const deprecationOf = ({ deprecated = {} }: VariantRecord, value: string): string | true | undefined =>
      Object.hasOwn(deprecated, value) ? deprecated[value] : undefined;
    compare(byName(before.values), byName(after.values), {
      removed: (value) => Breaking.push(`${label(value)} ${removal(deprecationOf(before, value))}`),
      added: (value) => Added.push(label(value)),
      kept: (value) =>
        this.deprecation(label(value), deprecationOf(before, value), deprecationOf(after, value), (other) =>
          code(asAttribute(other)),
        ),
    });
    const variant = `${code(name)} of ${code(component)}`;
    const show = (value: unknown): string =>
      value === undefined ? "required" : value === null ? "off" : code(quote(value));
    if (after.default === undefined && before.default !== undefined)
      Breaking.push(`The variant ${variant} is now required.`);
    else if (before.default !== after.default)
      Changed.push(`The default ${variant}: ${show(before.default)} → ${show(after.default)}`);
    this.names(
      before.breakpoints,
      after.breakpoints,
      (breakpoint) => `The breakpoint ${code(breakpoint)} for ${variant}`,
    );
  }

  component(
    component: string,
    before: Record<string, VariantRecord>,
    after: Record<string, VariantRecord>,
  ): void {
    const { Breaking, Added } = this.found;
    const label = (name: string): string => `The variant ${code(name)} of ${code(component)}`;
    compare(before, after, {
      removed: (name) => Breaking.push(`${label(name)} is removed.`),
      added: (name, variant) =>
        variant.default === undefined
          ? Breaking.push(`${label(name)} is new, and required.`)
          : Added.push(label(name)),
      kept: (name, old, now) => this.variant(component, name, old, now),
    });
  }
}

/** The name that a theme has in a later record. A theme is known by its first export or helper, and a new one may sort before that. */
function laterName(before: ApiRecord, after: ApiRecord, name: string): string {
  if (Object.hasOwn(after.themes, name)) return name;
  const isSame = (later: string): boolean =>
    !!after.themes[later]!.otherNames?.includes(name) ||
    !!before.themes[name]!.otherNames?.includes(later) ||
    Object.entries(before.helpers).some(
      ([helper, { theme }]) => theme === name && after.helpers[helper]?.theme === later,
    );
  return (
    Object.keys(after.themes).find((later) => !Object.hasOwn(before.themes, later) && isSame(later)) ?? name
  );
}

/** What differs between two records. The order of tokens, values and exports doesn't count. */
export function compareRecords(before: ApiRecord, after: ApiRecord): Differences {
  const comparer = new Comparer();
  const { Breaking, Added, Changed } = comparer.found;
  // An export that comes or goes says it all, so its contents aren't listed.
  const isIn = ({ exports }: ApiRecord, name: string): boolean =>
    exports.includes(name) || (!/(^|\.)[A-Z]/.test(name) && exports.includes(name.split(".")[0]!));
  const withoutParts = (record: ApiRecord, other: ApiRecord): string[] =>
    record.exports.filter((name) => !name.includes(".") || other.exports.includes(name.split(".")[0]!));
  comparer.names(
    withoutParts(before, after),
    withoutParts(after, before),
    (name) => `The export ${code(name)}`,
  );
  if (before.package !== after.package)
    Breaking.push(`The package's name: ${code(before.package)} → ${code(after.package)}`);
  if (before.folder !== after.folder)
    Changed.push(`The folder of the source: ${code(before.folder)} → ${code(after.folder)}`);

  const earlierThemes = Object.fromEntries(
    Object.entries(before.themes).map(([name, theme]) => [laterName(before, after, name), theme]),
  );
  const hasSeveral = Object.keys({ ...earlierThemes, ...after.themes }).length > 1;
  compare(earlierThemes, after.themes, {
    removed: (name) =>
      (isIn(after, name) || !isIn(before, name)) && Breaking.push(`The theme ${code(name)} is removed.`),
    added: (name) => (isIn(before, name) || !isIn(after, name)) && Added.push(`The theme ${code(name)}`),
    kept: (name, old, now) => comparer.theme(hasSeveral ? ` of ${code(name)}` : "", old, now),
  });
  compare(before.helpers, after.helpers, {
    removed: (name) => isIn(after, name) && Breaking.push(`${code(name)} is no longer a token helper.`),
    added: (name) => isIn(before, name) && Added.push(`The token helper ${code(name)}`),
    kept: (name, old, now) =>
      (old.group !== now.group || laterName(before, after, old.theme) !== now.theme) &&
      Breaking.push(`The helper ${code(name)} reads other tokens.`),
  });
  compare(before.components, after.components, {
    removed: (name, variants) => isIn(after, name) && comparer.component(name, variants, {}),
    added: (name, variants) => isIn(before, name) && comparer.component(name, {}, variants),
    kept: (name, old, now) => comparer.component(name, old, now),
  });
  return comparer.found;
}

/** The differences as Markdown, which reads well in a terminal and in a pull request. */
export function printDifferences(differences: Differences): string {
  const sections = Object.entries(differences).filter(([, lines]) => lines.length);
  return sections
    .map(
      ([title, lines]) =>
        `### ${title} (${lines.length})\n\n${lines.map((line) => `- ${line.replace(/\s*\n\s*/g, " ")}\n`).join("")}`,
    )
    .join("\n");
}
