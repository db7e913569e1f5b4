import { basename } from "node:path";
import { asCommand } from "../plan/asCommand";
import { findClash, findClashes } from "../plan/overlaps";
import { firstDifference } from "../plan/paths";
import type { ModeFlag, Source } from "../plan/plan";
import { withoutExtension } from "../read/files";
import { modeSlug } from "../source/modeNames";
import type { Report } from "../../../files/problems";
import { isScheme, isUsualDefault, schemeIn } from "../source/words";

const DEFAULT_NAME = /^(default|base|index|root|core|global|)$/;

const FILLER = /^(json[5c]?|ya?ml|css|tokens?|themes?|brands|mode|)$/;

/** The name of a mode that a whole file or folder holds. */
export function nameOfPlace(location: string): string {
  return modeSlug(withoutExtension(basename(location)));
}

/** Each path from where they first differ. The last step always stays. */
function withoutSharedStart(texts: string[]): string[] {
  const paths = texts.map((text) => text.split(/[\\/]/));
  const start = firstDifference(paths);
  return paths.map((path) => path.slice(start).join("/"));
}

/** For each source, the words of its name that not all the others have: `light/color` and `dark/color` give light and dark. */
function distinctNames(group: Source[]): string[] {
  const files = withoutSharedStart(group.map(({ location }) => location));
  const names = group.map(({ isSet, name, label }, index) => {
    if (!isSet) return files[index]!;
    return label === name ? name : `${files[index]}/${name}`;
  });
  const words = withoutSharedStart(names).map((name) => [...new Set(name.toLowerCase().split(/[/.\s_-]+/))]);
  // In `dark` and `dark-dimmed`, the shared word is a part of each name.
  const isTelling = (word: string): boolean =>
    !FILLER.test(word) && (isScheme(word) || words.some((others) => !others.includes(word)));
  return words.map((own) => own.filter(isTelling).join("-"));
}

function rank(name: string): number {
  if (DEFAULT_NAME.test(name)) return 0;
  return name === "light" || isUsualDefault(name)
    ? 1
    : { light: 2, none: 3, dark: 4 }[schemeIn(name) ?? "none"];
}

/** Whether a source only adds tokens to some others, as one component's file does to another's. */
function addsTo(others: Source[], source: Source): boolean {
  const shared = [...source.tokens().keys()].filter((path) =>
    others.some(({ tokens }) => tokens().has(path)),
  );
  return shared.length * 2 < source.tokens().size && !findClash([...others, source]);
}

/** The name of a default whose files have none: the colour scheme that the other modes lack. */
function nameBeside(others: string[]): string {
  const [hasLight, hasDark] = ["light", "dark"].map((scheme) =>
    others.some((name) => schemeIn(name) === scheme),
  );
  return hasLight === hasDark ? "default" : hasDark ? "light" : "dark";
}

/** A flag for each source of a group that clashes, with the likeliest default first. */
export function guessFlags(group: Source[]): ModeFlag[] {
  const names = distinctNames(group);
  const [first, ...rest] = group
    .map((source, index) => ({ source, name: names[index]! }))
    .sort((a, b) => rank(a.name) - rank(b.name));
  const inDefault = [first!.source];
  const modes: typeof rest = [];
  for (const each of rest) {
    if (!schemeIn(each.name) && addsTo(inDefault, each.source)) inDefault.push(each.source);
    else modes.push(each);
  }

  const isUnnamed = first!.name !== "light" && (inDefault.length > 1 || DEFAULT_NAME.test(first!.name));
  const defaultName = isUnnamed ? nameBeside(modes.map(({ name }) => name)) : modeSlug(first!.name);
  // Beside many files, a dark one's name has words that only tell where it lies.
  const isOnlyDark = inDefault.length > 1 && modes.length === 1 && schemeIn(modes[0]!.name) === "dark";
  const taken = new Set([defaultName]);
  return [
    ...inDefault.map((source) => ({ name: defaultName, target: source.label })),
    ...modes.map(({ source, name }, index) => {
      const slug = isOnlyDark ? "dark" : modeSlug(name);
      const unique = taken.has(slug) ? `${slug}-${index + 2}` : slug;
      taken.add(unique);
      return { name: unique, target: source.label };
    }),
  ];
}

/** A mode such as `dark-dimmed` often holds only what differs from `dark`, so it gets that one's files first. */
export function withBaseModes(flags: ModeFlag[]): ModeFlag[] {
  return flags.flatMap((flag, index) => {
    const isFirst = flags.findIndex(({ name }) => name === flag.name) === index;
    const bases = flags.filter(
      ({ name }) => isFirst && name !== flags[0]!.name && flag.name.startsWith(`${name}-`),
    );
    return [...bases.map(({ target }) => ({ name: flag.name, target })), flag];
  });
}

/** The modes of files that clash, where their names leave no doubt: each is light or dark. */
export function flagsFromNames(sources: Source[], report: Report): ModeFlag[] {
  if (sources.some(({ modeName }) => modeName)) return [];
  const modes = findClashes(sources).flatMap(({ group }) => guessFlags(group));
  if (!modes.length || !modes.every(({ name }) => isScheme(name))) return [];
  report.notes.add(
    `the names of the files or sets give the modes, as if you had written ${asCommand({ modes, axes: [] })}`,
  );
  return modes;
}
