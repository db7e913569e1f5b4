import { isBareNumber } from "../../css/lengths";
import { replacementOf } from "../../data/deprecations";
import { isGroup, standsForValue } from "../../data/groups";
import { isScalar } from "../../files/json";
import type { ApiRecord, Scalar, ThemeRecord, TokenRecord, VariantRecord } from "../../record/apiRecord";
import { checkedFormOf, type CheckedTheme } from "../../theme/defined/checkTheme";
import type { Assignment } from "../../theme/model/tokenModel";
import type { DefinedTheme } from "../../theme/modes/themeTypes";
import { deprecationsOn } from "../../theme/tokens/deprecatedTokens";
import { helperFactsOf } from "../../theme/tokens/helperFacts";
import { findKeys, readPath, tokenPaths } from "../../theme/tree/paths";
import { withoutContract } from "../../theme/tree/themeContract";
import { mergedOption } from "../../variants/definition/deprecatedValues";
import { variantInfo, type HasVariants } from "../../variants/mixin/variantInfo";

// A family's parts, and components that are grouped in objects, lie this many keys deep at most.
const MAX_DEPTH = 3;

const asScalar = (value: unknown): Scalar | undefined => (isScalar(value) ? value : undefined);

const unlessEmpty = <Value extends object>(value: Value): Value | undefined =>
  Object.keys(value).length ? value : undefined;

function definedTheme({ model, settings }: CheckedTheme): ThemeRecord {
  const tokens = [...model.defaults].map(([token, given]): [string, TokenRecord] => {
    const valueOf = ({ value }: Assignment): Scalar | undefined =>
      token.isLength && token.variable && isBareNumber(value) ? `${value as number}px` : asScalar(value);
    const inModes = settings.modeKeys.flatMap(({ key }) => {
      const assignment = model.modes.get(key)!.get(token);
      return assignment && valueOf(assignment) !== undefined ? [[key, valueOf(assignment)!] as const] : [];
    });
    return [
      token.path,
      {
        value: valueOf(given),
        modes: unlessEmpty(Object.fromEntries(inModes)),
        constant: token.variable ? undefined : true,
      },
    ];
  });
  const { prefix, attribute, axes, modeNames } = settings;
  const modes = axes.length
    ? { axes: Object.fromEntries(axes.map(({ name, modes: names }) => [name, names])) }
    : { modes: modeNames };
  return { prefix, attribute, ...modes, tokens: Object.fromEntries(tokens) };
}

/** The theme of some helpers, where no export is its defined theme. It may still hold that one's variables. */
function plainTheme(theme: unknown): ThemeRecord {
  const tokens = [...tokenPaths(theme)].flatMap((path): [string, TokenRecord][] => {
    const node = readPath(theme, path);
    if (isGroup(node) && standsForValue(node) && "base" in node) return [];
    const value = asScalar(isGroup(node) ? String(node) : node);
    const fallback = /^var\(--[^,]+, (?:var\(--[^,]+_length, (.*)\)|(.*))\)$/.exec(String(value));
    return [[path, fallback ? { value: fallback[1] ?? fallback[2]! } : { value, constant: true }]];
  });
  return { tokens: Object.fromEntries(tokens) };
}

function variantsOf(source: HasVariants): Record<string, VariantRecord> {
  const keysOf = (option: "responsive" | "containers"): string[] =>
    Object.keys(mergedOption(source.variantKeys, option));
  const breakpoints = unlessEmpty([
    ...keysOf("responsive"),
    ...keysOf("containers").map((name) => `@${name}`),
  ]);
  return Object.fromEntries(
    variantInfo("api", source).map(({ name, values, fallback, deprecated }) => [
      name,
      { values, default: fallback, breakpoints, deprecated: unlessEmpty(Object.fromEntries(deprecated)) },
    ]),
  );
}

/** Each export, and each member of one that a user could name in JSX or call. */
function* named(name: string, value: unknown, above: unknown[] = []): Generator<[string, object]> {
  if (value !== Object(value) || above.includes(value)) return;
  yield [name, value as object];
  if (above.length >= MAX_DEPTH || checkedFormOf(value) || Array.isArray(value)) return;
  // A component's own members, such as its target, start in lower case. Its parts don't.
  const isComponent = typeof value === "function" || "$$typeof" in (value as object);
  for (const key of Object.keys(value as object).filter((each) => !isComponent || /^[A-Z]/.test(each)))
    yield* named(`${name}.${key}`, Reflect.get(value as object, key), [...above, value]);
}

/** The part of a record that a module's exports give, sorted by name. */
export function describeExports(
  exported: Map<string, unknown>,
): Pick<ApiRecord, "exports" | "themes" | "helpers" | "components"> {
  const exports = [...exported.keys()].sort();
  const all = exports.flatMap((name) => [...named(name, exported.get(name))]);
  const themes = new Map<unknown, [name: string, record: ThemeRecord]>();

  function noteDeprecations({ tokens }: ThemeRecord, theme: unknown, owner = theme): void {
    for (const [path, token] of Object.entries(tokens))
      token.deprecated ??= replacementOf(deprecationsOn(owner), findKeys(theme, path));
  }

  for (const [name, value] of all) {
    const checked = checkedFormOf(value);
    const variables = checked && (value as DefinedTheme).theme;
    if (!checked || themes.has(variables)) continue;
    const otherNames = all.flatMap(([other, each]) => (each === value && other !== name ? other : []));
    themes.set(variables, [name, { otherNames: unlessEmpty(otherNames), ...definedTheme(checked) }]);
    noteDeprecations(themes.get(variables)![1], variables);
  }

  const helpers = all.flatMap(([name, value]) => {
    const facts = helperFactsOf(value);
    if (!facts) return [];
    const { source, group } = facts;
    // No export can have this name.
    const ownName = all.find(([, each]) => each === source.theme)?.[0] ?? `(the theme of ${name})`;
    if (!themes.has(source.theme))
      themes.set(source.theme, [ownName, plainTheme(withoutContract(source.theme))]);
    const [theme, record] = themes.get(source.theme)!;
    noteDeprecations(record, source.theme, deprecationsOn(source) ? source : source.theme);
    return [[name, { theme, group }] as const];
  });

  const components = all.flatMap(([name, value]) =>
    Array.isArray((value as HasVariants).variantKeys)
      ? [[name, variantsOf(value as HasVariants)] as const]
      : [],
  );
  const parts = all.flatMap(([name, value]) =>
    /\.[A-Z]\w*$|^[A-Z].*\./.test(name) && (typeof value === "function" || "$$typeof" in value) ? name : [],
  );
  return {
    exports: [...exports, ...parts].sort(),
    themes: Object.fromEntries(themes.values()),
    helpers: Object.fromEntries(helpers),
    components: Object.fromEntries(components),
  };
}
