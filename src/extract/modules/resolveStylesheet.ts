import * as fs from "node:fs";
import enhancedResolve from "enhanced-resolve";

/** Finds what a stylesheet's `@import` names, as Tailwind does: a file beside it, or else a package's CSS. */
export function resolveStylesheet(specifier: string, folder: string): string | undefined {
  const resolve = enhancedResolve.create.sync({
    // The library's own file system remembers that a file was missing.
    fileSystem: fs as never,
    conditionNames: ["style"],
    mainFields: ["style"],
    extensions: [".css"],
    preferRelative: true,
  });
  try {
    // The library puts a null before a `#` that is part of a name.
    const file = (resolve(folder, specifier) || "").replaceAll("\0#", "#");
    return /\.css$/i.test(file) ? file : undefined;
  } catch {
    return undefined;
  }
}
