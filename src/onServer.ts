// A Server Component gets this file in place of `index.ts`.
// `defineTheme` keeps its plain script. A client one would reach every page that reads a token, since the theme is made there.

export * from "./index";
export { overrideOnServer as overrideTheme } from "./theme/onServer";
