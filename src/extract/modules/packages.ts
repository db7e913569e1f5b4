import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import picomatch from "picomatch";

export const withSlashes = (path: string): string => path.replaceAll("\\", "/");

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

/** The relative specifier by which one file imports another. */
export function specifierOf(file: string, importer: string): string {
  return withSlashes(relative(dirname(importer), file)).replace(/^(?!\.\.\/)/, "./");
}

export interface Package {
  folder: string;
  name: string | undefined;
  /** The names of its dependencies and its peers. */
  needs: string[];
  /** Whether it lets a bundler drop the modules whose exports are unused. */
  declaresEffects: boolean;
  /** The globs of the files that it excepts from that. */
  effects: string[];
}

// A package's manifest seldom changes while a bundler runs, and a change there needs a restart anyway.
const packages = new Map<string, Package>();

function readPackage(folder: string): Package | undefined {
  try {
    const {
      name,
      dependencies,
      peerDependencies,
      sideEffects = true,
    } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8").trim());
    return {
      folder,
      name,
      needs: Object.keys({ ...dependencies, ...peerDependencies }),
      declaresEffects: sideEffects !== true,
      effects: Array.isArray(sideEffects) ? sideEffects : [],
    };
  } catch {
    return undefined;
  }
}

function packageAt(folder: string): Package {
  if (!packages.has(folder)) {
    const own = readPackage(folder);
    const above = dirname(folder);
    // An installed package may have a manifest in a subfolder, only to name the format of the files there.
    const isWhole = own && (!isInstalled(folder) || /node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+$/.test(folder));
    packages.set(
      folder,
      isWhole
        ? own
        : above === folder
          ? { folder, name: undefined, needs: [], declaresEffects: false, effects: [] }
          : packageAt(above),
    );
  }
  return packages.get(folder)!;
}

export const packageOf = (file: string): Package => packageAt(dirname(file));

/** Whether a bundler keeps a file whose exports are unused. */
export function hasEffects(file: string): boolean {
  const { folder, declaresEffects, effects } = packageOf(file);
  if (!declaresEffects) return true;
  const globs = effects.map((glob) => (glob.includes("/") ? glob.replace(/^\.\//, "") : `**/${glob}`));
  return picomatch(globs, { dot: true })(withSlashes(relative(folder, file)));
}

/** A file's name within its package, which is the same on every machine. */
export function portableName(file: string): string {
  const { name = "", folder } = packageOf(file);
  return `${name}/${withSlashes(relative(folder, file))}`;
}

/** The folder of a package, as Node would find it from another folder. */
export function findPackage(name: string, from: string): string | undefined {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return realpathSync(folder);
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}

// Emotion adds its rules at run time too, so they would beat a stylesheet's.
export const STYLES_AT_RUN_TIME =
  /^(styled-components(\/macro)?|styled-foundry|@emotion\/(react|styled|css))$/;

const styledPackages = new Map<Package, boolean>();

/** Whether a package's components may be styled at run time, going by what it depends on at any depth. */
export function isStyledPackage(start: Package): boolean {
  if (styledPackages.has(start)) return styledPackages.get(start)!;
  const reached = new Set([start]);
  let isStyled = false;
  for (const { folder, needs } of reached) {
    if ((isStyled = needs.some((name) => STYLES_AT_RUN_TIME.test(name)))) break;
    for (const found of needs.flatMap((name) => findPackage(name, folder) ?? []))
      reached.add(packageAt(found));
  }
  styledPackages.set(start, isStyled);
  return isStyled;
}

/** Whether a file is a part of this package, where that is linked and so not in `node_modules`. */
export function isToolkitFile(file: string): boolean {
  return (
    packageOf(file).name === "styled-foundry" && /^styled-foundry\/(src|dist)\//.test(portableName(file))
  );
}

const CALCULATORS =
  /^(polished|color|color2k|colord|chroma-js|culori|tinycolor2|@ctrl\/tinycolor|hex-to-rgba|hex-rgb|d3-color|lodash([.-].+)?|ramda|deepmerge|styled-foundry)$/;

/** Whether a package's functions are known to give results that come of their arguments alone. Any other may keep state. */
export const onlyCalculates = (file: string): boolean =>
  isToolkitFile(file) || CALCULATORS.test(packageOf(file).name ?? "");
