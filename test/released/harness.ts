// All that a release's files may import from this repository, so that they needn't change when it is rearranged.
export { run as runCommand } from "../../src/cli/run";
export { bundle } from "../support/bundle";
export { withChromium } from "../support/browser/chromium";
export { serve } from "../support/browser/serve";
