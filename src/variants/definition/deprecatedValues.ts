import { adviceFor, type Deprecations } from "../../data/deprecations";
import { checkDeprecations } from "../../messages/checkDeprecations";
import { quote } from "../../messages/quote";
import { warnOnceAnywhere } from "../../messages/warn";
import { toPropValue, type Variant } from "./indexVariant";

/** A mixin's `variantKeys` has its configs under a hidden key. So tools find them on its components too. */
export interface WithConfigs {
  "~configs"?: ToldOptions[];
}

/** The options of a mixin that tools tell of. */
export interface ToldOptions {
  deprecated?: Deprecations | undefined;
  responsive?: object | undefined;
  containers?: object | undefined;
}

/** One option of a mixin or of its component, over all the calls of `extend`. */
export function mergedOption<Name extends keyof ToldOptions>(
  variantKeys: readonly unknown[],
  name: Name,
): NonNullable<ToldOptions[Name]> {
  const configs = (variantKeys as WithConfigs)["~configs"] ?? [];
  return Object.assign({}, ...configs.map((config) => config[name])) as NonNullable<ToldOptions[Name]>;
}

/** A name such as `look.ghost` as JSX spells it. A variant's name has no dot, though a value may. */
export function asAttribute(name: string): string {
  const [variant, ...rest] = name.split(".");
  const value = toPropValue(rest.join("."));
  return value === true ? variant! : `${variant}=${typeof value === "string" ? quote(value) : `{${value}}`}`;
}

/** The entries of the option `deprecated` that are about one variant. */
export function deprecationsOfVariant(
  all: Deprecations,
  { name, values }: Pick<Variant, "name" | "values">,
): Deprecations | undefined {
  const entries = values
    .map((value) => `${name}.${value as string}`)
    .flatMap((key) => (all[key] ? [[key, all[key]] as const] : []));
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** Has a variant warn when a prop chooses a deprecated value. Call it behind a `NODE_ENV` check. */
export function watchDeprecatedValues(
  variant: Variant,
  all: Deprecations | undefined,
  owner: object,
): Variant {
  const { name, positions } = variant;
  const deprecated = all && deprecationsOfVariant(all, variant);
  if (!deprecated) return variant;
  variant.deprecated = deprecated;
  // Each render looks its value up here, so the render path needs no check of its own.
  positions.get = (value) => {
    const position = Map.prototype.get.call(positions, value) as number | undefined;
    const key = position && value != null ? `${name}.${value as string}` : "";
    const replacement = deprecated[key];
    if (replacement)
      warnOnceAnywhere(
        owner,
        key,
        () => `${asAttribute(key)} is deprecated. ${adviceFor(replacement, asAttribute)}`,
      );
    return position;
  };
  return variant;
}

/** Checks and applies the option `deprecated` of some configs. Call it behind a `NODE_ENV` check. */
export function applyDeprecations(helperName: string, variants: Variant[], configs: ToldOptions[]): void {
  const given = configs.flatMap(({ deprecated }) => (deprecated === undefined ? [] : [deprecated]));
  if (!given.length) return;
  const names = new Set(
    variants.flatMap(({ name, values }) => values.map((value) => `${name}.${value as string}`)),
  );
  checkDeprecations(helperName, given.at(-1), "variant and value", names);
  // The slots of a family share their option, and so warn once between them.
  for (const variant of variants)
    watchDeprecatedValues(variant, Object.assign({}, ...given) as Deprecations, given.at(-1)!);
}
