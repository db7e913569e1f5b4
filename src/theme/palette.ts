import { hash } from "../css/hash";
import { toLength } from "../css/lengths";
import { safeValue } from "../css/safeText";
import { variableName } from "../css/variableName";
import { isGroup, standsForValue } from "../data/groups";
import { checkOptions } from "../messages/checkOptions";
import { fail } from "../messages/fail";
import { oneOf, quote } from "../messages/quote";
import { EVERY_SLOT } from "../styles/everySlot";
import { prepareStyles } from "../styles/prepareStyles";
import { mapResult, themeOnly } from "../styles/themeOnly";
import { groupAt } from "./tokens/groupAt";
import { readToken } from "./tokens/readToken";
import type { Token } from "./tokens/tokenTypes";
import { readPath, tokenPaths } from "./tree/paths";
import type { GroupsByPath, OwnKey, ScalarsByPath } from "./tree/pathTypes";

const HELPER_NAME = "palette";

const BARE_NUMBER = /^(?:var\([^,]+, )?(-?[\d.]+)\)?$/;

/** The value of a variant that sets a palette's variables. */
type Tone = Token<object> & { readonly "~everySlot": true };

type RoleValue = string | number | ((props: never) => unknown);

/** A value for each role. A role with dots in its path may be written as nested groups. */
type RoleValues<Role extends string> =
  | { readonly [Path in Role]: RoleValue }
  | {
      readonly [Key in Role extends `${infer Head}.${string}` ? Head : Role]: Key extends Role
        ? RoleValue
        : RoleValues<Role extends `${Key}.${infer Rest}` ? Rest : never>;
    };

/**
 * What `palette` returns: a function that gives a role's variable, with the `variants` that set those
 * variables.
 */
export interface Palette<Name extends PropertyKey, Role> {
  /** A role's variable. It holds the value of the nearest tone around the element. */
  (role: Role): string;
  /** A variant's values, which each set the variables. In `slotVariants` they serve every slot. */
  readonly variants: { readonly [Each in Name]: Tone };
  /** One more value for that variant, from a token or a value for each role. */
  from(roles: RoleValues<`${Role & (string | number)}`>): Tone;
}

/** The paths that all of some groups have. */
type SharedRole<Groups, Name> = keyof (Name extends keyof Groups ? ScalarsByPath<Groups[Name]> : never);

/**
 * Puts several groups of tokens that have the same keys behind one set of CSS variables. One variant then
 * chooses the group, such as a tone, and you write each look once for all tones.
 *
 * @example
 * ```ts
 * import { componentVariants, palette } from "styled-foundry";
 *
 * const theme = { color: { accent: { solid: "#3e63dd" }, danger: { solid: "#ce2c31" } } };
 * const tone = palette(theme, "color", ["accent", "danger"]);
 *
 * // tone="danger" sets a variable to #ce2c31, and each look reads that variable.
 * export const button = componentVariants({
 *   tone: tone.variants,
 *   look: { solid: { background: tone("solid") }, plain: { color: tone("solid") } },
 * });
 * ```
 *
 * @see The manual: docs/colours.md#many-tones-of-one-look
 */
export function palette<
  Theme extends object,
  Path extends keyof GroupsByPath<Theme>,
  const Name extends OwnKey<GroupsByPath<Theme>[Path]>,
>(
  theme: Theme,
  path: Path,
  names: readonly Name[],
  options?: {
    /** Goes into the variables' names. Without it, they are named after the path and the groups. */
    name?: string | undefined;
  },
): Palette<Name, SharedRole<GroupsByPath<Theme>[Path], Name> & {}>;
export function palette(
  theme: object,
  path: string,
  names: readonly string[],
  options: { name?: string | undefined } = {},
): unknown {
  if (process.env.NODE_ENV !== "production") checkOptions(HELPER_NAME, options, ["name"]);
  groupAt(HELPER_NAME, theme, path);
  if (!Array.isArray(names) || !names.length)
    fail(HELPER_NAME, `pass a list of the groups in ${quote(path)}.`);
  const rolesByName = names.map((name) => [...tokenPaths(groupAt(HELPER_NAME, theme, `${path}.${name}`))]);
  const roles = rolesByName.reduce((shared, own) => shared.filter((role) => own.includes(role)));
  if (!roles.length) {
    const described = names.map(
      (name, index) => `${quote(name)} has ${rolesByName[index]!.slice(0, 5).join(", ") || "none"}`,
    );
    fail(HELPER_NAME, `the groups of ${quote(path)} share no role: ${described.join("; ")}.`);
  }

  const id = options.name ?? hash([...names].sort().join()).toString(36);
  const variableOf = (role: string): string => variableName("sf_palette", [path, id, role]);
  /** A number that a role has, where it is a bare number in every group. */
  const numberOf = (role: string): string | undefined => {
    const numbers = names.map(
      (name) => BARE_NUMBER.exec(String(readPath(theme, `${path}.${name}.${role}`)))?.[1],
    );
    return numbers.every(Boolean) ? numbers[0] : undefined;
  };

  function setVariables(tokenOf: (role: string) => (props: never) => unknown): object {
    const declarations = (): [string, unknown][] =>
      // Among lengths, a bare number is one too.
      roles.map((role) => [
        variableOf(role),
        numberOf(role) ? tokenOf(role) : mapResult(tokenOf(role), toLength),
      ]);
    return Object.assign(
      themeOnly(() => prepareStyles(Object.fromEntries(declarations()))),
      { [EVERY_SLOT]: true },
    );
  }

  function from(values: unknown): object {
    const tokens = new Map(roles.map((role) => [role, roleToken(role, readPath(values, role), roles)]));
    return setVariables((role) => tokens.get(role)!);
  }

  function read(role: string): string {
    if (!roles.includes(String(role)))
      fail(HELPER_NAME, `not every group has the role ${quote(role)}. ${oneOf(roles)}`);
    // With a number as its fallback, a style object knows to add the unit.
    const number = numberOf(String(role));
    return `var(${variableOf(String(role))}${number ? `, ${number}` : ""})`;
  }

  const toneOf = (name: string): object =>
    setVariables((role) => readToken({ helperName: HELPER_NAME, theme }, `${path}.${name}.${role}`));

  return Object.assign(read, {
    variants: Object.fromEntries(names.map((name) => [name, toneOf(name)])),
    from,
  });
}

/** What `from` was given for a role, as a token. */
function roleToken(role: string, given: unknown, roles: string[]): (props: never) => unknown {
  if (typeof given === "function") return given as () => unknown;
  if (given == null)
    fail(HELPER_NAME, `from needs the role ${quote(role)}. Give all of: ${roles.join(", ")}.`);
  const isText = typeof given === "string" || (isGroup(given) && standsForValue(given));
  const value = isText ? safeValue(String(given)) : Number.isFinite(given) ? given : undefined;
  if (value === undefined)
    fail(HELPER_NAME, `from takes a token or one CSS value as ${quote(role)}, not ${quote(given)}.`);
  return themeOnly(() => value);
}
