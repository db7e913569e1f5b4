import { watchStyles } from "../../theme/mistakes/watchStyles";
import type { Props } from "../../theme/styles/pieces";
import { compileDefinition, type Definition, type VariantConfig } from "../definition/compileDefinition";
import { toPropValue } from "../definition/indexVariant";
import { renderMixin, type RenderedStyles } from "../render/renderMixin";

/** Where a mixin keeps its definition. It isn't enumerable, so a function that copies a mixin's members doesn't pass for one. */
export const DEFINITION = /* @__PURE__ */ Symbol.for("styled-foundry.definition");

/** A mixin as the rest of the toolkit sees it, without its types. */
export interface AnyMixin {
  (props: Props): RenderedStyles;
  [DEFINITION]?: Definition;
  variantKeys: string[];
  variantMap: Record<string, unknown[]>;
  defaultVariants: Props;
  splitVariantProps: (props: Props) => [Props, Props];
}

export function createMixin(helperName: string, configs: VariantConfig[]): AnyMixin {
  const definition = compileDefinition(helperName, configs);
  const variantKeys = definition.variants.map(({ name }) => name);
  const pick = (props: Props, isVariant: boolean): Props =>
    Object.fromEntries(Object.entries(props).filter(([name]) => variantKeys.includes(name) === isVariant));

  const render = renderMixin(definition);

  const mixin = process.env.NODE_ENV !== "production" ? watchStyles(helperName, render) : render;

  return Object.assign(Object.defineProperty(mixin, DEFINITION, { value: definition }), {
    extend: (variants: VariantConfig["variants"], options?: object): AnyMixin =>
      createMixin("extend", [...configs, { ...options, variants }]),
    variantKeys,
    variantMap: Object.fromEntries(
      variantKeys.map((name, index) => [name, definition.declaredKeys[index]!.map(toPropValue)]),
    ),
    defaultVariants: definition.defaults,
    splitVariantProps: (props: Props): [Props, Props] => [pick(props, true), pick(props, false)],
  });
}
