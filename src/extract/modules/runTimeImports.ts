import { readFileSync } from "node:fs";
import { SCRIPT } from "../syntax/parseScript";
import { STATIC } from "./entryPoints";
import { isInstalled, isStyledPackage, isToolkitFile, packageOf, STYLES_AT_RUN_TIME } from "./packages";
import { resolveAlone } from "./resolveImport";

// A package may have thousands of files, so these are searched as text.
const IMPORT =
  /\b(?:from(?<!(?:import|export) type [^;"']{0,500})|import\s*\(?|require\s*\()\s*["']([^"'\n]+)["']/g;

export const specifiersIn = (code: string): string[] => [
  ...new Set([...code.matchAll(IMPORT)].map((match) => match[1]!)),
];

/** What some files import, at any depth, to style their components. */
export interface Styling {
  /** A library that writes styles at run time. */
  library?: string;
  /** Whether they were built with no run time. */
  isStatic?: boolean;
}

function search(start: string, skips?: (file: string) => boolean): Styling {
  const files = new Set([start]);
  let isStatic = false;
  for (const file of files) {
    if (!SCRIPT.test(file) || isToolkitFile(file) || (isInstalled(file) && !isStyledPackage(packageOf(file))))
      continue;
    if (file !== start && skips?.(file)) continue;
    const specifiers = specifiersIn(readFileSync(file, "utf8"));
    const library = specifiers.find((each) => STYLES_AT_RUN_TIME.test(each));
    if (library) return { library };
    isStatic ||= specifiers.includes(STATIC);
    for (const specifier of specifiers) files.add(resolveAlone(specifier, file)?.file ?? file);
  }
  return { isStatic };
}

const knownInstalled = new Map<string, Styling>();

/** `skips` names the project's files through which the search doesn't go. */
export function stylingOf(file: string, skips?: (file: string) => boolean): Styling {
  if (!isInstalled(file)) return search(file, skips);
  if (!knownInstalled.has(file)) knownInstalled.set(file, search(file));
  return knownInstalled.get(file)!;
}
