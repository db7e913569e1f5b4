/**
 * These document your components and your theme in your own Storybook.
 *
 * @packageDocumentation
 */

export { ContrastTable, type ContrastTableProps } from "./ContrastTable";
export { modeToolbar, type ModeToolbar } from "./modeToolbar";
export { TokenTable, type TokenTableProps } from "./TokenTable";
export { variantArgTypes, type VariantArgType } from "./variantArgTypes";
export { VariantMatrix, type VariantMatrixProps } from "./VariantMatrix";
