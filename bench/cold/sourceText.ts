// Writes the design's styles as source text, in the forms that the contenders take.
import { tokens, type ComponentDesign, type Styles } from "./design";

export type Files = Record<string, string>;

/** The code that reads a token. */
export type Token = (group: string, key: string) => string;

export const json = JSON.stringify;
export const literal: Token = (group, key) => tokens[group as "color"][key]!;
export const helperCall: Token = (group, key) => `${group}(${json(key)})`;

const hyphenated = (property: string) => property.replace(/[A-Z]/g, "-$&").toLowerCase();
const tokenIn = (value: string) => /^\$(\w+)\.(\w+)$/.exec(value)?.slice(1) as [string, string] | undefined;

export function asObject(styles: Styles, token: Token): string {
  const members = Object.entries(styles).map(([key, value]) => {
    if (typeof value === "object") return `${json(key)}: ${asObject(value, token)}`;
    return `${json(key)}: ${tokenIn(value) ? token(...tokenIn(value)!) : json(value)}`;
  });
  return `{ ${members.join(", ")} }`;
}

export function asText(styles: Styles, token: Token): string {
  return Object.entries(styles)
    .map(([key, value]) => {
      if (typeof value === "object") return `${key}{${asText(value, token)}}`;
      return `${hyphenated(key)}:${tokenIn(value) ? token(...tokenIn(value)!) : value};`;
    })
    .join("");
}

const mapOf = <Value>(record: Record<string, Value>, write: (value: Value) => string) =>
  `{ ${Object.entries(record)
    .map(([key, value]) => `${key}: ${write(value)}`)
    .join(", ")} }`;

export function variantsOf({ variants }: ComponentDesign, write: (styles: Styles) => string) {
  return mapOf(variants, (values) => mapOf(values, write));
}

/** A component's design as a call of `componentVariants`. */
export function mixinOf(design: ComponentDesign): string {
  const write = (styles: Styles) => asObject(styles, helperCall);
  return `componentVariants(${variantsOf(design, write)}, {
    base: ${write(design.base)},
    compoundVariants: [${design.compounds.map(({ tone, look, css }) => `{ tone: "${tone}", look: "${look}", css: ${write(css)} }`)}],
  })`;
}

/** A component's design as a call of vanilla-extract's `recipe`. */
export function recipeOf(design: ComponentDesign, token: Token): string {
  function write(styles: Styles) {
    const shaped: Styles = {};
    for (const [key, value] of Object.entries(styles)) {
      if (typeof value === "string") shaped[key] = value;
      else
        ((shaped[key[0] === "@" ? "@media" : "selectors"] ??= {}) as Styles)[key.replace("@media ", "")] =
          value;
    }
    return asObject(shaped, token);
  }
  return `recipe({ base: ${write(design.base)}, variants: ${variantsOf(design, write)},
    compoundVariants: [${design.compounds.map(({ tone, look, css }) => `{ variants: { tone: "${tone}", look: "${look}" }, style: ${write(css)} }`)}] })`;
}
