/** Under this key, `VariantMatrix` has a function that gives the first cells for its props. The addon prints those as its code. */
export const CELLS = Symbol.for("styled-foundry.cells");
