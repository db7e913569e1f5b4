import { at, isObject, textAt, type JsonObject } from "../../../files/json";
import { wholeAlias } from "../source/aliases";

// Lukas Oppermann's plugin Design Tokens writes a tree of tokens, with types and an extension of its own.

const PLUGIN = "org.lukasoppermann.figmaDesignTokens";

const TYPES = new Map([
  ["custom-shadow", "shadow"],
  ["custom-fontStyle", "typography"],
  ["custom-opacity", "opacity"],
  ["custom-gradient", "gradient"],
  ["custom-radius", "composition"],
  ["custom-spacing", "composition"],
]);

/** The plugin's first format has these beside a value. */
const UNITS = new Map([
  ["pixel", "px"],
  ["percent", "%"],
  ["degree", "deg"],
]);

const GRADIENTS = new Map([
  ["radial", "radial-gradient("],
  ["angular", "conic-gradient("],
]);

/** Whether a member of a group is the plugin's extension, which it also puts beside a style's layers. */
export function isPluginData(name: string, json: unknown): boolean {
  return name === "extensions" && isObject(at(json, PLUGIN));
}

function toGradient({ gradientType, rotation, stops }: JsonObject): string | undefined {
  const start =
    gradientType === "linear"
      ? `linear-gradient(${Number(Number(rotation).toFixed(2))}deg, `
      : GRADIENTS.get(String(gradientType));
  if (!start || !Array.isArray(stops)) return undefined;
  const texts = stops.map(
    (stop) => `${textAt(stop, "color")} ${Number((Number(at(stop, "position")) * 100).toFixed(2))}%`,
  );
  return `${start}${texts.join(", ")})`;
}

function toValue(value: unknown, type: string | undefined, unit: unknown): unknown {
  if (typeof value === "number" && UNITS.has(unit as string)) return `${value}${UNITS.get(unit as string)}`;
  if (!isObject(value) || !TYPES.has(type!)) return value;
  if (type === "custom-gradient") return toGradient(value) ?? value;
  if (type === "custom-shadow") {
    const { shadowType, ...shadow } = value;
    return { ...shadow, type: shadowType };
  }
  const hasLengths = type === "custom-radius" || type === "custom-spacing";
  const withPixels = ([key, part]: [string, unknown]): [string, unknown] => [
    key,
    typeof part === "number" && key !== "smoothing" ? `${part}px` : part,
  ];
  return hasLengths ? Object.fromEntries(Object.entries(value).map(withPixels)) : value;
}

/** A token of the plugin with the usual types, and a variable's scopes where Figma's own export has them. Any other stays as it is. */
export function fromOppermann(json: JsonObject): JsonObject {
  const extension = at(json.extensions ?? json.$extensions, PLUGIN);
  const type = textAt(json, "type");
  if (!("value" in json) || (!extension && !TYPES.has(type!) && !UNITS.has(json.unit as string))) return json;
  const isVariable = at(extension, "exportKey") === "variables" || !!at(extension, "scopes");
  return {
    ...json,
    // The plugin calls every alias of a variable a colour, so only its target can tell.
    type: isVariable && wholeAlias(json.value) ? undefined : (TYPES.get(type!) ?? type),
    value: toValue(json.value, type, json.unit),
    $extensions: isVariable
      ? { "com.figma": { scopes: [], ...(extension as JsonObject) } }
      : json.$extensions,
  };
}
