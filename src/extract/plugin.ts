// This is all that the plugin's one bundle holds. The entry point, the loader and the commands each take their part of it.

export { loader } from "./bundlers/loader";
export { extractStyles } from "./extractStyles";
export { loadModule } from "./load/loadModule";
export { resolveStylesheet } from "./modules/resolveStylesheet";
