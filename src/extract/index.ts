export { extractStyles } from "./extractStyles";
