import { existsSync, readFileSync } from "node:fs";
import { addTo } from "../../data/listMaps";
import { findPackage } from "../modules/packages";
import { packageNamedBy, scriptsBelow, type Matcher } from "./patterns";

// These hold what a tool has made, or what only tests and stories load.
const NO_SOURCE = /^(\..+|node_modules|dist|build|out|coverage|storybook-static|__\w+__)$/;
const NO_PART_OF_APP = /\.(test|spec|stories|d)\.\w+$/;

// This may take a member for a class, which only costs the time to read that file.
const CLASS_BEFORE_BLOCK = /(?<=\.)[a-z_-][\w-]*(?=[^;{}]{0,200}\{)/gi;

/** What the text of the included scripts on disk suggests, whether or not the build has reached them. */
export interface SourceIndex {
  globalStyleFiles: string[];
  filesByClass: Map<string, string[]>;
}

/** `root` serves for a pattern that names no folder. */
export function indexSources(
  matchers: Matcher[],
  root: string,
  includes: (file: string) => boolean,
): SourceIndex {
  const files = matchers.flatMap(({ pattern, folders }) => {
    const name = packageNamedBy(pattern);
    const starts = folders.length ? folders : [(name && findPackage(name, root)) || root];
    const enters = (folder: string): boolean => (name ? folder !== "node_modules" : !NO_SOURCE.test(folder));
    return starts.flatMap((start) => [...scriptsBelow(start, enters)]);
  });
  const index: SourceIndex = { globalStyleFiles: [], filesByClass: new Map() };
  for (const file of [...new Set(files)].sort()) {
    if (NO_PART_OF_APP.test(file) || !includes(file) || !existsSync(file)) continue;
    const text = readFileSync(file, "utf8");
    if (text.includes("createGlobalStyle")) index.globalStyleFiles.push(file);
    for (const name of new Set(text.match(CLASS_BEFORE_BLOCK))) addTo(index.filesByClass, name, file);
  }
  return index;
}
