export { extractedFamily, extractedMixin } from "./extractedMixin";
