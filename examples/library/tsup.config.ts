import { extractStyles } from "styled-foundry/extract";
import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/index.ts"],
  format: "esm",
  // TypeScript 6 objects to an option that tsup sets.
  dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
  clean: true,
  // The components use hooks, so a Server Component must render them as client ones.
  banner: { js: '"use client";' },
  esbuildPlugins: [extractStyles.esbuild({ strict: true })],
});
