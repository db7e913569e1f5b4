// A theme that a styles module exports gets its variables into the static stylesheet.
export { brand } from "./imported";
