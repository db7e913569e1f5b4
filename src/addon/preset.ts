import type { UserConfig } from "vite";
import { factsPlugin, type AddonOptions } from "./build/factsPlugin";
import { sectionsOf } from "./build/sectionsOf";
import type { Section } from "./facts/sections";

// Storybook calls each of these exports with its own value of that name.

export function viteFinal(config: UserConfig, options: AddonOptions): UserConfig {
  // A test shows no code and no table.
  return process.env.VITEST
    ? config
    : { ...config, plugins: [factsPlugin(options), ...(config.plugins ?? [])] };
}

export function features(given: object = {}): object {
  return { experimentalSearchDocsHeadings: true, ...given };
}

interface IndexGenerator {
  getIndex: () => Promise<{ entries: Record<string, { importPath: string; anchors?: Section[] }> }>;
}

const extended = new WeakSet<IndexGenerator>();

/** Adds the sections of each MDX page to the index, where the search finds them. */
export function storyIndexGenerator(generator: IndexGenerator): IndexGenerator {
  if (extended.has(generator)) return generator;
  extended.add(generator);
  const getIndex = generator.getIndex.bind(generator);
  generator.getIndex = async () => {
    const index = await getIndex();
    for (const entry of Object.values(index.entries))
      if (entry.importPath.endsWith(".mdx")) entry.anchors = sectionsOf(entry.importPath);
    return index;
  };
  return generator;
}
