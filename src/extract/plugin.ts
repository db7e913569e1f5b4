// This is all that the plugin's one bundle holds. The entry point and the loader each take their part of it.

export { loader } from "./bundlers/loader";
export { extractStyles } from "./extractStyles";
