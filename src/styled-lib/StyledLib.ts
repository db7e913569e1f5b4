import { createActive, createSizer, createUiProps, uiPropNames } from "./helpers/componentHelpers";
import { createConditions, is } from "./helpers/conditions";
import type { StyledLibHelpers } from "./helpers/helperTypes";
import { createProp } from "./helpers/prop";
import { createDepth, createGet, createSize } from "./helpers/themeGetters";
import { createVariant } from "./helpers/variant";
import { withDefaults, type Settings, type StyledLibOptions } from "./syntax/options";
import { createScale, createUnit } from "./values/lengths";

/**
 * What each function in the `mixins` of a `StyledLib` is given: the helpers, the options and the earlier
 * mixins.
 */
export type MixinContext<Theme, Options = object> = StyledLibHelpers<Theme, Options> & {
  options: Settings;
  /** The mixins that were made before this one. */
  mixins: Record<string, unknown>;
};

type Made<Mixins> = {
  [Name in keyof Mixins]: Mixins[Name] extends (context: never) => infer Mixin ? Mixin : Mixins[Name];
};

/** A library: its theme, its options, and its helpers, which it also has as members. */
export interface StyledLib<Theme = object, Options = object, Mixins = object> extends StyledLibHelpers<
  Theme,
  Options
> {
  options: Settings;
  mixins: Made<Mixins>;
  helpers: StyledLibHelpers<Theme, Options> & Omit<Made<Mixins>, keyof StyledLibHelpers<Theme, Options>>;
}

interface Config<Theme, Options, Mixins> {
  theme?: Theme;
  options?: Options;
  /** Each factory gets the helpers and returns a mixin. Any other value is passed on as it is. */
  mixins?: Mixins;
  /** Logs the prop names that the helpers reserve. */
  debug?: boolean;
}

export interface StyledLibConstructor {
  new <Theme extends object, const Options extends StyledLibOptions = object, Mixins extends object = object>(
    config?: Config<
      Theme,
      Options,
      Mixins & Record<string, ((context: MixinContext<Theme, Options>) => unknown) | object | string | number>
    >,
  ): StyledLib<Theme, Options, Mixins>;
}

class Library {
  readonly options: Settings;
  readonly mixins: Record<string, unknown> = {};
  readonly #builtIns: object;

  constructor({ theme = {}, options, mixins = {}, debug }: Config<object, StyledLibOptions, object> = {}) {
    const settings = (this.options = withDefaults(options));
    const propNames = uiPropNames(theme, settings);
    const get = createGet(theme, settings);
    const prop = createProp(settings.OPERATORS);
    this.#builtIns = {
      theme,
      get,
      prop,
      p: prop,
      variant: createVariant(theme, settings),
      depth: createDepth(theme, settings),
      size: createSize(theme, settings),
      scale: createScale(settings, get),
      unit: createUnit(settings),
      is,
      ...createConditions(settings.OPERATORS),
      uiProps: createUiProps(propNames),
      sizer: createSizer(settings),
      active: createActive(theme, settings),
    };
    Object.assign(this, this.#builtIns);
    if (debug) console.log("[styled-foundry] StyledLib reads these props:", propNames);
    for (const [name, mixin] of Object.entries(mixins))
      this.mixins[name] = typeof mixin === "function" ? mixin(this) : mixin;
  }

  get helpers(): object {
    return { ...this.mixins, ...this.#builtIns };
  }
}

/**
 * Makes the helpers of the `styled-lib` package for a theme, with types.
 *
 * @example
 * ```tsx
 * import { styled } from "styled-foundry";
 * import { StyledLib } from "styled-foundry/styled-lib";
 *
 * const theme = {
 *   colors: { primary: { main: "#3e63dd" } },
 *   button: { normal: { padding: 8 }, large: { padding: 12 } },
 * };
 * const { size, variant } = new StyledLib({ theme }).helpers;
 *
 * const Button = styled.button`
 *   padding: ${size("button:padding|px")};
 *   color: ${variant.main};
 * `;
 *
 * export default () => <Button />; // padding: 8px; color: #3e63dd;
 * ```
 *
 * @see The manual: docs/styled-lib.md
 */
// The members' types depend on the theme and the options, which a class can't spell for itself.
export const StyledLib = Library as unknown as StyledLibConstructor;
