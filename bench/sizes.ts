import { gzipSync } from "node:zlib";
import { bundle } from "../test/support/bundle";

export const PEERS = ["react", "react-dom", "styled-components"];

const CORE = "generateHelpers, variants, modifier, excludeProps";

/** What an app imports, for each size that is measured. */
export const IMPORTS = {
  core: `export { ${CORE} } from "styled-foundry";`,
  components: `export { ${CORE}, componentVariants, withVariants } from "styled-foundry";`,
  extracted:
    'export { withVariants } from "styled-foundry"; export { extractedMixin } from "styled-foundry/extract/runtime";',
  "modes and frames":
    'export { useMode, ModeScope, useModeProps, StyledFrame, StyledShadowRoot } from "styled-foundry/client";',
  toneFrom: 'export { toneFrom } from "styled-foundry";',
  defineTheme: 'export { defineTheme } from "styled-foundry";',
  "defineTheme and overrideTheme": 'export { defineTheme, overrideTheme } from "styled-foundry";',
  "styled-foundry": 'export * from "styled-foundry";',
  ...Object.fromEntries(
    ["client", "styled-lib", "server", "testing", "storybook"].map((entry) => [
      `styled-foundry/${entry}`,
      `export * from "styled-foundry/${entry}";`,
    ]),
  ),
};

/** A production bundle with only React and styled-components left out. */
export function productionBundle(code: string) {
  return bundle(code, "production", { format: "esm", external: PEERS });
}

export async function gzippedSizes() {
  const sizes = Object.entries(IMPORTS).map(
    async ([name, code]) => [name, gzipSync(await productionBundle(code), { level: 9 }).length] as const,
  );
  return Object.fromEntries(await Promise.all(sizes));
}
