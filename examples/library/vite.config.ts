import { extractStyles } from "styled-foundry/extract";
import { defineConfig } from "vite";

// `vite build` writes the library as it is. `vite build --mode static` writes it extracted.
export default defineConfig(({ mode }) => ({
  plugins: mode === "static" ? [extractStyles.vite({ inPlace: true, strict: true })] : [],
  build: {
    outDir: mode === "static" ? "dist/static" : "dist",
    minify: false,
    lib: {
      entry: "src/index.ts",
      formats: ["es"],
      fileName: "[name]",
      cssFileName: "styles",
    },
    rolldownOptions: {
      checks: { moduleLevelDirective: false },
      // Every package is left for the app to install.
      external: /^[\w@][^:]/,
      // With a file per module, an app takes only what it uses, and "use client" stays in place.
      output: { preserveModules: true },
    },
  },
}));
