import { at, isObject, textAt, type JsonObject } from "../../../../files/json";
import { objectsIn, toCollection } from "./apiObjects";
import { FigmaAlias, type FigmaReader, type FigmaVariable } from "./figmaModel";

/** The plugin lists the file's styles as variables too. These are their types as tokens. */
const STYLE_TYPES = new Map([
  ["effect", "shadow"],
  ["grid", "composition"],
]);

function toTextStyle({ lineHeightUnit, letterSpacingUnit, ...style }: JsonObject): JsonObject {
  const withUnit = (amount: unknown, unit: unknown): unknown =>
    typeof amount === "number" ? `${amount}${unit === "PERCENT" ? "%" : "px"}` : amount;
  return {
    ...style,
    lineHeight: lineHeightUnit === "AUTO" ? "auto" : withUnit(style.lineHeight ?? "auto", lineHeightUnit),
    letterSpacing: withUnit(style.letterSpacing ?? 0, letterSpacingUnit),
  };
}

function toValue({ type, value, isAlias }: JsonObject): unknown {
  if (!isObject(value)) return value;
  if (isAlias || "collection" in value)
    return new FigmaAlias({ name: textAt(value, "name"), collection: textAt(value, "collection") });
  if (type === "typography") return toTextStyle(value);
  // Figma lists an effect's layers from the bottom up, and CSS from the top down.
  if (Array.isArray(value.effects)) return value.effects.toReversed();
  return Array.isArray(value.layoutGrids) ? { ...value.layoutGrids } : value;
}

/** The plugin variables2json, in which each mode lists all its variables. */
export const variables2json: FigmaReader = (json) => {
  const given = objectsIn(at(json, "collections") ?? (Array.isArray(json) ? json : [])).map(
    ([, each]) => each,
  );
  if (!given.some(({ modes }) => Array.isArray(at(modes, "0", "variables")))) return undefined;

  const collections = given.map(toCollection);
  const variables = collections.flatMap((collection, place) => {
    const byName = new Map<string, FigmaVariable>();
    for (const [index, mode] of collection.modes.entries()) {
      for (const [, each] of objectsIn(at(given[place], "modes", String(index), "variables"))) {
        const [name, type] = [textAt(each, "name") ?? "unnamed", textAt(each, "type")];
        const variable = byName.get(name) ?? {
          name,
          collection,
          type: STYLE_TYPES.get(type!) ?? type,
          description: textAt(each, "description"),
          scopes: each.scopes,
          values: new Map(),
        };
        byName.set(name, variable);
        variable.values.set(mode.id, toValue(each));
      }
    }
    return [...byName.values()];
  });
  return { format: "variables2json", collections, variables };
};
