// A Server Component gets this file in place of `index.ts`.

import { withClientScript } from "../../theme/onServer";
import { compiledTheme as compiledAnywhere } from "./compiledTheme";
import { defineTheme as defineAnywhere } from "./defineTheme";

export * from "./index";
export { default } from "./index";
export { overrideOnServer as overrideTheme } from "../../theme/onServer";

export const compiledTheme: typeof compiledAnywhere = (...given) =>
  withClientScript(compiledAnywhere(...given));
export const defineTheme: typeof defineAnywhere = (...given) => withClientScript(defineAnywhere(...given));
