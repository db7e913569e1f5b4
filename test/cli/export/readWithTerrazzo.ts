import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { defineConfig, Logger, parse } from "@terrazzo/parser";

/** Reads an export with Terrazzo and its recommended checks. It gives the tokens for some modes. */
export async function readWithTerrazzo(folder: string) {
  const file = resolve(folder, "tokens.resolver.json");
  const src = readFileSync(file, "utf8");
  const config = defineConfig({}, { cwd: pathToFileURL(`${resolve(folder)}/`) });
  const { resolver } = await parse([{ filename: pathToFileURL(file), src }], {
    config,
    logger: new Logger({ level: "error" }),
    req: async (url) => readFileSync(url, "utf8"),
  });
  const modifiers = Object.entries<{ contexts: object }>(JSON.parse(src).modifiers ?? {});
  return (modes: string[]) => {
    const fits = (context: string) => context.split("+").every((mode) => modes.includes(mode));
    return resolver.apply(
      Object.fromEntries(modifiers.map(([name, { contexts }]) => [name, Object.keys(contexts).find(fits)!])),
    );
  };
}
