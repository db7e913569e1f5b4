import { modeSlug } from "../../source/modeNames";
import { isScheme, wordsOf } from "../../source/words";
import type { Block } from "./blocks";
import type { Mark } from "./selectorMarks";

const KIND_OF_MODE = /^(themes?|mode|scheme|scope)$/;

/** The first word of most property names, such as the `sl` of `--sl-color-red`, where they share one. */
export function sharedPrefix(blocks: Block[]): string | undefined {
  const counts = new Map<string, number>();
  let total = 0;
  for (const { declarations } of blocks) {
    for (const { name } of declarations) {
      const [word = ""] = name.split("-", 1);
      counts.set(word, (counts.get(word) ?? 0) + 1);
      total++;
    }
  }
  return [...counts].find(([, count]) => count > total * 0.8)?.[0];
}

/** A class or an attribute's name without the words that every one has: `pf-v6-theme-dark` is `dark`. */
export function bareName(name: string, prefix: string | undefined): string {
  const words = name
    .replace(/^data-/, "")
    .split(/[-_]+/)
    .filter(Boolean);
  const start = words.slice(0, -1).findLastIndex((word) => KIND_OF_MODE.test(word)) + 1;
  const own = words.slice(start || Number(words[0] === prefix && words.length > 1));
  return modeSlug((own.length > 1 && KIND_OF_MODE.test(own.at(-1)!) ? own.slice(0, -1) : own).join("-"));
}

/** What a mark's mode is called. */
export function nameOf({ attribute, value }: Mark, prefix: string | undefined): string {
  if (!attribute || attribute === "class") return bareName(value, prefix);
  return value === "true" ? bareName(attribute, prefix) : modeSlug(value.replaceAll("_", "-"));
}

export function isSchemeName(name: string): boolean {
  return isScheme(wordsOf(name)[0]);
}

/** Whether a mark says of itself that it is a mode. */
export function soundsLikeMode({ attribute, value }: Mark): boolean {
  return wordsOf(attribute ?? value).some((word) => /^(themes?|mode|scheme|density|contrast)$/.test(word));
}
