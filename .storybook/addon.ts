import { fileURLToPath } from "node:url";
import { tsImport } from "tsx/esm/api";

// A user lists "styled-foundry/storybook" as an addon. This file stands for that, and takes it from the source.
const source = (file: string) => fileURLToPath(new URL(`../src/addon/${file}`, import.meta.url));

export const { viteFinal, features, storyIndexGenerator } = await tsImport(
  source("preset.ts"),
  import.meta.url,
);
export const previewAnnotations = (others: string[] = []) => [...others, source("preview.ts")];
export const managerEntries = (others: string[] = []) => [...others, source("manager.ts")];
