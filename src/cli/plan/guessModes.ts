import { quote } from "../../messages/quote";
import { modeSlug } from "../source/modeNames";
import { refuse, type Report } from "../source/problems";
import { schemeIn } from "../source/words";
import { findClashes } from "./overlaps";
import type { ModeFlag, Source } from "./plan";

const DEFAULT_NAME = /^(default|base|index|root|core|global|tokens|)$/;

const labelOf = (source: Source): string => (source.isSet ? source.name : source.file);

/** For each source, the words of its name that not all the others have: `light/color` and `dark/color` give light and dark. */
function distinctNames(group: Source[]): string[] {
  const words = group.map((source) => (source.isSet ? source.name : source.location).split(/[\\/.\s_-]+/));
  const isShared = (word: string): boolean => words.every((others) => others.includes(word));
  const names = words.map((own) => own.filter((word) => !isShared(word)).join("-"));
  // In `dark` and `dark-dimmed`, the shared word is a part of each name.
  const scheme = words[0]!.findLast((word) => isShared(word) && /^(light|dark)$/i.test(word));
  const isInOwnName = scheme && group.every(({ name }) => name.includes(scheme));
  return names.map((name) => [isInOwnName && scheme, name].filter(Boolean).join("-").toLowerCase());
}

/** A flag for each source of a group that clashes, with the likeliest default first. */
function guessFlags(group: Source[]): ModeFlag[] {
  const names = distinctNames(group);
  const unnamed = names.includes("light")
    ? names.includes("dark")
      ? "default"
      : "dark"
    : names.some(schemeIn)
      ? "light"
      : "default";
  const rank = (name: string): number =>
    DEFAULT_NAME.test(name)
      ? 0
      : name === "light"
        ? 1
        : { light: 2, none: 3, dark: 4 }[schemeIn(name) ?? "none"];
  const isOnlyDefault = names.filter((name) => DEFAULT_NAME.test(name)).length === 1;
  const taken = new Set<string>();
  return group
    .map((source, index) => ({ source, name: names[index]! }))
    .sort((a, b) => rank(a.name) - rank(b.name))
    .map(({ source, name }, index) => {
      const slug = !name || (DEFAULT_NAME.test(name) && isOnlyDefault) ? unnamed : modeSlug(name);
      const unique = taken.has(slug) ? `${slug}-${index + 1}` : slug;
      taken.add(unique);
      return { name: unique, target: labelOf(source) };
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
  if (!flags.length || !flags.every(({ name }) => name === "light" || name === "dark")) return [];
  report.notes.add(`the names of the files or sets give the modes, as if you had written ${asCommand(flags)}`);
  return flags;
}

/** Refuses sources that give one token different values, and shows the flags that would make modes of them. */
export function refuseClashes(sources: Source[], given: ModeFlag[]): void {
  const clashes = findClashes(sources);
  if (!clashes.length) return;
  const lines = clashes.map(({ group, path }) => {
    const place = group.every(({ isSet, file }) => isSet && file === group[0]!.file) ? `${group[0]!.file}: the sets ` : "";
    return `${place}${group.map(labelOf).join(" and ")} give ${quote(path)} different values.`;
  });
  const flags = [...given, ...clashes.flatMap(({ group }) => guessFlags(group))];
  refuse(
    `${lines.join("\n")}\nIf they are modes, say which each one is. The first is the default:\n  ${asCommand(flags)}\n` +
      "If they aren't, import only the files that you need.",
  );
}
