// These are the entry points that generated code imports.

export const RUNTIME = "styled-foundry/extract/runtime";
export const SLOTS = "styled-foundry/extract/slots";
export const STATIC = "styled-foundry/extract/static";
export const STATIC_CLIENT = "styled-foundry/extract/static/client";

/** The file of each that a package may need, though it doesn't depend on this one. */
export const BUILT_FILES: Record<string, string> = {
  [RUNTIME]: "dist/extract-runtime.js",
  [STATIC]: "dist/static/index.js",
};
