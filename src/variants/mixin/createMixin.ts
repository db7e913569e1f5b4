import { warnOfUnknownOptions } from "../../messages/checkOptions";
import { watchStyles } from "../../mistakes/watchStyles";
import type { Props, StyleFunction } from "../../styles/pieces";
import { compileDefinition, type Definition, type VariantConfig } from "../definition/compileDefinition";
import { applyDeprecations } from "../definition/deprecatedValues";
import { renderMixin, type RenderedStyles } from "../render/renderMixin";
import { splitBase } from "../render/splitBase";
import { mixinMembers, type MixinMembers } from "./mixinMembers";

/** Where a mixin keeps its definition. It isn't enumerable, so a function that copies a mixin's members doesn't pass for one. */
export const DEFINITION = "~definition";

/** A mixin as the rest of the toolkit sees it, without its types. */
export interface AnyMixin extends MixinMembers {
  (props: Props): RenderedStyles;
  [DEFINITION]?: Definition;
  /** Gives the shared start of the base and the rest, where a component gains from two classes. */
  "~split"?: () => StyleFunction[] | undefined;
}

const OPTION_NAMES = [
  "base",
  "defaultVariants",
  "compoundVariants",
  "responsive",
  "containers",
  "optional",
  "deprecated",
] satisfies (keyof VariantConfig)[];

const optionsOf = ({ variants, ...options }: VariantConfig): object => options;

export function createMixin(helperName: string, configs: VariantConfig[]): AnyMixin {
  if (process.env.NODE_ENV !== "production")
    warnOfUnknownOptions(helperName, optionsOf(configs.at(-1)!), OPTION_NAMES);
  const definition = compileDefinition(helperName, configs);
  if (process.env.NODE_ENV !== "production") applyDeprecations(helperName, definition.variants, configs);
  const render = renderMixin(definition);
  const mixin = process.env.NODE_ENV !== "production" ? watchStyles(helperName, render) : render;
  Object.defineProperties(mixin, {
    [DEFINITION]: { value: definition },
    // The mixin brings this code, so that a bundle with only extracted mixins is spared it.
    "~split": {
      value: () =>
        process.env.NODE_ENV !== "production"
          ? splitBase(definition)?.map((part) => watchStyles(helperName, part))
          : splitBase(definition),
    },
  });
  return Object.assign(mixin, {
    extend: (variants: VariantConfig["variants"], options?: object): AnyMixin =>
      createMixin("extend", [...configs, { ...options, variants }]),
    ...mixinMembers(definition),
  });
}
