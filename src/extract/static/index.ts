/**
 * With `runtime: false`, the bundler plugin puts this entry point in the place of `styled-foundry` and of styled-components.
 * Your own code doesn't import it.
 *
 * @packageDocumentation
 */

export { darken, lighten, mix, shade, tint, transparentize } from "../../theme/colorFunctions";
export { generateHelpers } from "../../theme/generateHelpers";
export { overrideTheme } from "../../theme/overrideTheme";
export { palette } from "../../theme/palette";
export { shades } from "../../theme/shades";
export { createThemeParse, themeParse } from "../../theme/themeParse";
export { themeValue } from "../../theme/themeValue";
export { toneFrom } from "../../theme/toneFrom";
export { classNames } from "../../variants/classNames";
export { componentVariants } from "../../variants/componentVariants";
export { modifier } from "../../variants/modifier";
export { slotVariants } from "../../variants/slotVariants";
export { variants } from "../../variants/variants";
export { variantsFrom } from "../../variants/variantsFrom";
export { excludeProps } from "../../helpers/excludeProps";
export { forwardValidProps } from "../../helpers/forwardValidProps";
export { propVariables } from "../../helpers/propVariables";

export { createSlots } from "./createSlots";
export { defineTheme } from "./defineTheme";
export { isStyledComponent, styled, styled as default } from "./styled";
export { withAttrs } from "./withAttrs";
export { withContainer } from "./withContainer";
export { withVariants } from "./withVariants";
export { createGlobalStyle, css, keyframes } from "./withoutStyles";

// Only generated code calls these.
export { compiledMixins } from "../runtime/compiledMixins";
export { extractedMixin } from "../runtime/extractedMixin";
export { plainMixin } from "../runtime/plainMixin";
export { tagWithVariants } from "./tagWithVariants";
export { compiledTheme } from "./compiledTheme";
export { namedKeyframes } from "./namedKeyframes";
export { compiledComponent } from "./styled";
