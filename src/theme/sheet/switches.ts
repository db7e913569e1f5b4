import { variableName } from "../../css/variableName";
import type { Axis, ModeSettings } from "../modes/settings";
import { EMPTY } from "./cssText";

/**
 * A condition as two inherited variables. Each is either empty or invalid, and a `var()` shows its
 * fallback only where its variable is invalid. So `var(if, a) var(unless, b)` is `a` where the
 * condition holds, and `b` elsewhere.
 */
export interface Switch {
  if: string;
  unless: string;
}

export interface Switches {
  /** What an element that names a mode must declare. */
  declarationsFor: (axis: Axis, mode: string) => string[];
  /** Whether all of some modes are in force. */
  allOf: (modes: string[]) => Switch;
  /** Whether any of several combinations is in force. */
  anyOf: (combinations: string[][]) => Switch;
}

const not = (condition: Switch): Switch => ({ if: condition.unless, unless: condition.if });

/**
 * Makes switches as they are asked for. `declare` gets those that are worked out from others, with the modes that they depend
 * on. A switch for several combinations is numbered, unless `labelOf` names it.
 */
export function createSwitches(
  { prefix, axes }: ModeSettings,
  declare: (modes: string[], declaration: string) => void,
  labelOf?: (combinations: string) => string,
): Switches {
  const known = new Map<string, Switch>();
  const named = (kind: string, keys: string[]): Switch => ({
    if: variableName(`${prefix}_if${kind}`, keys),
    unless: variableName(`${prefix}_unless${kind}`, keys),
  });

  /** Declares that a switch is on where all of some others are. One invalid variable makes a whole value invalid. */
  function derive(result: Switch, parts: Switch[], modes: string[]): void {
    declare(
      modes,
      `${result.if}: ${parts.map((part) => `var(${part.if}`).join(", ")}${")".repeat(parts.length)};`,
    );
    declare(modes, `${result.unless}: ${parts.map((part) => `var(${part.unless})`).join(" ")};`);
  }

  /** An axis holds the place of its mode in binary, so that a mode needn't switch off every other one. */
  function bitsOf({ name, modes }: Axis, mode: string): Switch[] {
    const place = modes.indexOf(mode);
    return Array.from({ length: (modes.length - 1).toString(2).length }, (_, bit) => {
      const digit = modes.length === 2 ? named("", [modes[1]!]) : named("_bit", [name, `${bit}`]);
      return (place >> bit) & 1 ? digit : not(digit);
    });
  }

  function allOf(modes: string[]): Switch {
    const key = modes.join(" ");
    if (!known.has(key)) {
      const axis = axes.find((each) => each.modes.includes(modes[0]!))!;
      const parts = modes.length > 1 ? modes.map((mode) => allOf([mode])) : bitsOf(axis, key);
      known.set(key, parts.length > 1 ? named("", modes) : parts[0]!);
      if (parts.length > 1) derive(known.get(key)!, parts, modes);
    }
    return known.get(key)!;
  }

  function anyOf(combinations: string[][]): Switch {
    if (combinations.length === 1) return allOf(combinations[0]!);
    const key = combinations.join(";");
    if (!known.has(key)) {
      const any = named("_any", [labelOf?.(key) ?? `${known.size}`]);
      known.set(key, any);
      derive(
        not(any),
        combinations.map((modes) => not(allOf(modes))),
        combinations.flat(),
      );
    }
    return known.get(key)!;
  }

  return {
    declarationsFor: (axis, mode) =>
      bitsOf(axis, mode).flatMap((bit) => [`${bit.if}: initial;`, `${bit.unless}: ${EMPTY};`]),
    allOf,
    anyOf,
  };
}
