import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const scriptsIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".js"))
    .map((file) => readFileSync(join(folder, file), "utf8"));

// Each text is in one library, and outlasts a minifier.
const MARKS = { "styled-components": "SC_DISABLE_SPEEDY", stylis: "flex-pack" };

export const librariesIn = (scripts: string[]) =>
  Object.entries(MARKS).flatMap(([name, mark]) => (scripts.some((code) => code.includes(mark)) ? name : []));
