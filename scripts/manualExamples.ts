import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const EXTRACTED = join(ROOT, "stories/extracted");

export interface Example {
  page: string;
  /** From a first line such as `// Note.tsx`. A name with a folder is a file of this repository. */
  name: string;
  code: string;
}

export function manualPages(): string[] {
  const pages = readdirSync(join(ROOT, "docs")).filter((file) => file.endsWith(".md"));
  return ["README.md", ...pages.map((file) => `docs/${file}`)];
}

export function manualExamples(): Example[] {
  return manualPages().flatMap((page) =>
    [...readFileSync(join(ROOT, page), "utf8").matchAll(/^```(tsx?|js)\n(.*?)^```/gms)].map(
      ([, extension, code = ""], index) => ({
        page,
        code,
        name: /^\/\/ (\S+\.\w+)\n/.exec(code)?.[1] ?? `${basename(page, ".md")}-${index + 1}.${extension}`,
      }),
    ),
  );
}

/** Writes the manual's code blocks as modules, so that stories and tests run the very code that is shown. */
export function extractExamples(): void {
  const examples = manualExamples().filter(({ name }) => !name.includes("/"));
  mkdirSync(EXTRACTED, { recursive: true });
  for (const stale of readdirSync(EXTRACTED)) {
    if (!examples.some(({ name }) => name === stale)) rmSync(join(EXTRACTED, stale));
  }
  for (const { name, code } of examples) {
    const file = join(EXTRACTED, name);
    if (!existsSync(file) || readFileSync(file, "utf8") !== code) writeFileSync(file, code);
  }
}

/** Resolves the package's own name to its source, and keeps the extracted examples current. */
export function sourcePlugin(main = "src/index.ts"): Plugin {
  return {
    name: "styled-foundry-source",
    config: () => {
      extractExamples();
      const alias = [
        { find: /^styled-foundry$/, replacement: join(ROOT, main) },
        { find: /^styled-foundry\/(.+)/, replacement: join(ROOT, "src/$1") },
      ];
      return { resolve: { alias } };
    },
    watchChange: (file) => {
      if (file.endsWith(".md")) extractExamples();
    },
  };
}
