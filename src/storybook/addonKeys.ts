// The addon reaches these functions through a story's own components, since a bundler may give it another copy of this entry.

/** Under this key, `VariantMatrix` has a function that gives the first cells for its props. The addon prints those as its code. */
export const CELLS = Symbol.for("styled-foundry.cells");

/** Under this key, `TokenTable` has `noteDescriptions`. */
export const DESCRIBE = Symbol.for("styled-foundry.describe");

/** This marks the decorator of `modeToolbar`. The addon draws it on each docs page, since a page may have no story. */
export const SETS_MODES = Symbol.for("styled-foundry.setsModes");
