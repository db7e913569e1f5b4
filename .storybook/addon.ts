import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

// A user lists "styled-foundry/storybook" as an addon. This file stands for that, and takes it from the source.
const source = (file: string) => fileURLToPath(new URL(`../src/addon/${file}`, import.meta.url));

const [preset] = buildSync({
  entryPoints: [source("preset.ts")],
  bundle: true,
  write: false,
  format: "esm",
  platform: "node",
}).outputFiles;

export const { viteFinal, features, storyIndexGenerator } = await import(
  `data:text/javascript,${encodeURIComponent(preset!.text)}`
);
export const previewAnnotations = (others: string[] = []) => [...others, source("preview.ts")];
export const managerEntries = (others: string[] = []) => [...others, source("manager.ts")];
