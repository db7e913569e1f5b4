import { quote } from "../../messages/quote";
import { isBreakpoint } from "../../theme/modes/tokenModel";
import { modeNamer, modeSlug } from "../plan/modeNames";
import type { Axis, Plan } from "../plan/plan";
import { refuse, type Report } from "../source/problems";
import { combine, type SourceToken } from "../source/tokenTree";
import type { Output, Scalar } from "../values/context";
import { convertTokens } from "../values/convertTokens";

/** One value of the theme: a token, or one property of a text style. */
export interface Value {
  keys: string[];
  value: Scalar;
  token: SourceToken;
}

/** By path. */
export type Values = Map<string, Value>;

export interface ImportedTheme {
  tokens: Values;
  modes: Map<string, Values>;
  defaultMode: string;
  groupDescriptions: Map<string, string>;
}

interface Mode {
  name: string;
  axis: number;
  context: string;
  changes: Values;
}

// Each pair costs one more resolution of all tokens.
const MAX_PAIRS_CHECKED = 64;

class ThemeBuilder {
  readonly groupDescriptions = new Map<string, string>();
  readonly defaults: Values;

  constructor(
    private readonly plan: Plan,
    private readonly report: Report,
  ) {
    this.defaults = this.valuesWith([]);
  }

  /** All values with some contexts chosen, and the rest at their defaults. */
  private valuesWith(chosen: Pick<Mode, "axis" | "context">[]): Values {
    const selection = this.plan.axes.map(
      ({ defaultContext }, index) => chosen.find(({ axis }) => axis === index)?.context ?? defaultContext,
    );
    const { tokens, groupDescriptions } = combine(this.plan.treesFor(selection));
    groupDescriptions.forEach(
      (text, path) => this.groupDescriptions.has(path) || this.groupDescriptions.set(path, text),
    );
    const values: Values = new Map();
    function add(output: Output, keys: string[], token: SourceToken): void {
      if (typeof output !== "object") values.set(keys.join("."), { keys, value: output, token });
      else for (const [key, part] of Object.entries(output)) add(part, [...keys, key], token);
    }
    for (const { output, token } of convertTokens(tokens, this.report)) add(output, token.keys, token);
    return values;
  }

  /** What a context changes. A mode can neither add a token nor remove one, so those are reported. */
  changesIn(name: string, axis: number, context: string, inDefault: Set<string>): Values {
    const values = this.valuesWith([{ axis, context }]);
    const { warnings } = this.report;
    for (const path of inDefault) {
      if (!values.has(path))
        warnings.add(`the mode ${quote(name)} lacks tokens, and keeps the default's`, { path });
    }
    const changes: Values = new Map();
    for (const [path, entry] of values) {
      if (!this.defaults.has(path)) {
        warnings.add(`the default lacks tokens, and takes those of the mode ${quote(name)}`, { path });
        this.defaults.set(path, entry);
      } else if (entry.value !== this.defaults.get(path)!.value) {
        if (isBreakpoint(entry.keys))
          warnings.add(
            `a media query can't follow the mode ${quote(name)}, so the default's breakpoint holds`,
            { path },
          );
        else changes.set(path, entry);
      }
    }
    return changes;
  }

  /** Two modes on one element just add up. Warns where the source gives their combination other values. */
  checkCombinations(modes: Mode[]): void {
    const pairs = modes.flatMap((first, index) =>
      modes
        .slice(index + 1)
        .flatMap((second) => (first.axis === second.axis ? [] : [[first, second] as const])),
    );
    if (pairs.length > MAX_PAIRS_CHECKED)
      this.report.warnings.add(
        `only ${MAX_PAIRS_CHECKED} of ${pairs.length} pairs of modes were checked for how they combine`,
      );
    for (const [first, second] of pairs.slice(0, MAX_PAIRS_CHECKED)) {
      for (const [path, { value, keys }] of this.valuesWith([first, second])) {
        const added = second.changes.get(path) ?? first.changes.get(path) ?? this.defaults.get(path);
        if (added?.value === value || isBreakpoint(keys)) continue;
        this.report.warnings.add(
          `modes can't express the values that ${quote(first.name)} and ${quote(second.name)} have together`,
          { path },
        );
      }
    }
  }
}

/** The axis that names the default mode: the one with the colour scheme, else the first. */
function mainAxis({ axes, isNamedByUser }: Plan): Axis | undefined {
  return (
    (isNamedByUser
      ? undefined
      : axes.find(({ defaultContext }) => /^(light|dark)$/.test(modeSlug(defaultContext)))) ?? axes[0]
  );
}

/** The default's values, and what each other context changes in them. */
export function buildTheme(plan: Plan, report: Report): ImportedTheme {
  const builder = new ThemeBuilder(plan, report);
  const { defaults } = builder;
  const inDefault = new Set(defaults.keys());
  const nameOf = modeNamer();
  const main = mainAxis(plan);
  const defaultMode = main ? nameOf(main, main.defaultContext) : "light";

  const modes = new Map<string, Values>();
  const alternatives = plan.axes.flatMap((axis, index) => {
    const own = axis.contexts
      .filter((context) => context !== axis.defaultContext)
      .map((context): Mode => {
        const name = nameOf(axis, context);
        return { name, axis: index, context, changes: builder.changesIn(name, index, context, inDefault) };
      });
    if (axis !== main && axis.defaultContext && plan.isNamedByUser) {
      // This mode switches back what the others of its kind change.
      const paths = own.flatMap(({ changes }) => [...changes.keys()]);
      modes.set(nameOf(axis, axis.defaultContext), new Map(paths.map((path) => [path, defaults.get(path)!])));
    } else if (axis !== main && axis.defaultContext) {
      report.notes.add(`${quote(axis.defaultContext)} is part of the default mode, ${quote(defaultMode)}`);
    }
    for (const { name, changes } of own) modes.set(name, changes);
    return own;
  });
  builder.checkCombinations(alternatives);

  if (!defaults.size) refuse("no tokens were found. A token is an object with a $value, or a value.");
  return { tokens: defaults, modes, defaultMode, groupDescriptions: builder.groupDescriptions };
}
