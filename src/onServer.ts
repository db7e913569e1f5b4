// A Server Component gets this file in place of `index.ts`.

export * from "./index";
export { overrideOnServer as overrideTheme } from "./theme/overrideOnServer";
