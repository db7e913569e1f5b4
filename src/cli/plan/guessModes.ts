import { quote } from "../../messages/quote";
import { modeSlug } from "../source/modeNames";
import { refuse, type Report } from "../source/problems";
import { isScheme, schemeIn } from "../source/words";
import { findClash, findClashes } from "./overlaps";
import type { ModeFlag, Source } from "./plan";

const DEFAULT_NAME = /^(default|base|index|root|core|global|)$/;

const FILLER = /^(json[5c]?|ya?ml|css|tokens?|themes?|mode|)$/;

const labelOf = (source: Source): string => (source.isSet ? source.name : source.file);

/** For each source, the words of its name that not all the others have: `light/color` and `dark/color` give light and dark. */
function distinctNames(group: Source[]): string[] {
  const paths = group.map((source) => (source.isSet ? source.name : source.location).split(/[\\/]/));
  const start = paths[0]!.findIndex((folder, depth) => paths.some((path) => path[depth] !== folder));
  const words = paths.map((path) => [
    ...new Set(
      path
        .slice(start)
        .join(" ")
        .toLowerCase()
        .split(/[.\s_-]+/),
    ),
  ]);
  // In `dark` and `dark-dimmed`, the shared word is a part of each name.
  const isTelling = (word: string): boolean =>
    !FILLER.test(word) && (isScheme(word) || words.some((others) => !others.includes(word)));
  return words.map((own) => own.filter(isTelling).join("-"));
}

function rank(name: string): number {
  if (DEFAULT_NAME.test(name)) return 0;
  return name === "light" ? 1 : { light: 2, none: 3, dark: 4 }[schemeIn(name) ?? "none"];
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
function guessFlags(group: Source[]): ModeFlag[] {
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
    ...inDefault.map((source) => ({ name: defaultName, target: labelOf(source) })),
    ...modes.map(({ source, name }, index) => {
      const slug = isOnlyDark ? "dark" : modeSlug(name);
      const unique = taken.has(slug) ? `${slug}-${index + 2}` : slug;
      taken.add(unique);
      return { name: unique, target: labelOf(source) };
    }),
  ];
}

/** A mode such as `dark-dimmed` often holds only what differs from `dark`, so it gets that one's files first. */
function withBaseModes(flags: ModeFlag[]): ModeFlag[] {
  return flags.flatMap((flag, index) => {
    const isFirst = flags.findIndex(({ name }) => name === flag.name) === index;
    const bases = flags.filter(
      ({ name }) => isFirst && name !== flags[0]!.name && flag.name.startsWith(`${name}-`),
    );
    return [...bases.map(({ target }) => ({ name: flag.name, target })), flag];
  });
}

/** Flags as a shell takes them. */
function asCommand(flags: ModeFlag[]): string {
  const texts = flags.map(({ name, target }) => `${name}=${target}`);
  const quoted = (text: string): string =>
    /[$`"!\\]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
  return texts.map((text) => `--mode ${/^[\w=./@+-]+$/.test(text) ? text : quoted(text)}`).join(" ");
}

/** The modes of files that clash, where their names leave no doubt: each is light or dark. */
export function flagsFromNames(sources: Source[], report: Report): ModeFlag[] {
  if (sources.some(({ modeName }) => modeName)) return [];
  const flags = findClashes(sources).flatMap(({ group }) => guessFlags(group));
  if (!flags.length || !flags.every(({ name }) => isScheme(name))) return [];
  report.notes.add(
    `the names of the files or sets give the modes, as if you had written ${asCommand(flags)}`,
  );
  return flags;
}

/** Refuses sources that give one token different values, and shows the flags that would make modes of them. */
export function refuseClashes(sources: Source[], given: ModeFlag[]): void {
  const clashes = findClashes(sources);
  if (!clashes.length) return;
  const lines = clashes.map(({ group, path }) => {
    const place = group.every(({ isSet, file }) => isSet && file === group[0]!.file)
      ? `${group[0]!.file}: the sets `
      : "";
    const holders = group.filter(({ tokens }) => tokens().has(path));
    return `${place}${holders.map(labelOf).join(" and ")} give ${quote(path)} different values.`;
  });
  const flags = [...given, ...withBaseModes(clashes.flatMap(({ group }) => guessFlags(group)))];
  refuse(
    `${lines.join("\n")}\nIf they are modes, say which each one is. The first is the default:\n  ${asCommand(flags)}\n` +
      "If they aren't, import only the files that you need.",
  );
}
