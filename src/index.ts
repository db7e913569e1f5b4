/**
 * The main entry point has tokens, variants, components and modes. It loads in a browser, in Node and in a
 * React Server Component. Most of its types name what its functions return, so that a library's own
 * declarations can refer to them.
 *
 * @packageDocumentation
 */

export * from "./styledComponents";

export { darken, lighten, mix, shade, tint, transparentize } from "./theme/colorFunctions";
export { defineTheme } from "./theme/defineTheme";
export { generateHelpers } from "./theme/generateHelpers";
export { overrideTheme } from "./theme/overrideTheme";
export { palette } from "./theme/palette";
export { shades } from "./theme/shades";
export { createThemeParse, themeParse } from "./theme/themeParse";
export { themeValue } from "./theme/themeValue";
export { toneFrom } from "./theme/toneFrom";

export { classNames } from "./variants/classNames";
export { componentVariants } from "./variants/componentVariants";
export { modifier } from "./variants/modifier";
export { slotVariants } from "./variants/slotVariants";
export { variants } from "./variants/variants";
export { variantsFrom } from "./variants/variantsFrom";
export type { CssDeclaration } from "./variants/mixin/propTypes";
export type { Variants } from "./variants/mixin/mixinTypes";

export { createSlots } from "./helpers/createSlots";
export { excludeProps } from "./helpers/excludeProps";
export { forwardValidProps } from "./helpers/forwardValidProps";
export { propVariables } from "./helpers/propVariables";
export { withAttrs } from "./helpers/withAttrs";
export { withContainer } from "./helpers/withContainer";
export { withVariants } from "./helpers/withVariants";

// The types of what the functions above return. A library's own declarations must be able to name them.
export type {
  Helpers,
  MediaQueryHelper,
  ObjectHelper,
  SpacingHelper,
  TokenHelper,
  ValueFromPropHelper,
  ValueHelper,
} from "./theme/tokens/helperTypes";
export type { DefinedTheme, ModeList, TokenValues, TokenVariables } from "./theme/modes/themeTypes";
export type { OverrideProblem, ThemeOverride } from "./theme/defined/overrideTypes";
export type { Palette } from "./theme/palette";
export type { Shades } from "./theme/shades";
export type { ToneColors } from "./theme/toneFrom";
export type { ThemeParser } from "./theme/themeParse";
export type { ReadsOptional, ThemeProps, Token } from "./theme/tokens/tokenTypes";
export type {
  Mixin,
  Responsive,
  VariantProps as MixinProps,
  VariantStatics,
} from "./variants/mixin/mixinTypes";
export type { SlotFamily } from "./variants/mixin/familyTypes";
export type { PropValue } from "./variants/mixin/propTypes";
export type { PropVariables } from "./helpers/propVariables";
export type { AttrsComponent, ContainerComponent } from "./helpers/component/attrsTypes";
export type { PolymorphicStyled } from "./helpers/component/polymorphicTypes";
export type { VariantComponent } from "./helpers/component/componentTypes";
