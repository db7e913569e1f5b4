import { scanner } from "../css/scanner";

const MARKS = /* @__PURE__ */ scanner(/[()\s,/]/);

/** The parts of a balanced value, between the separators that stand outside its brackets and strings. */
export function splitValue(text: string, separator = /^[\s,/]$/): string[] {
  const parts: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(MARKS)) {
    if (mark === "(" || mark === ")") depth += mark === "(" ? 1 : -1;
    else if (!depth && separator.test(mark)) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

/** The name and the arguments of a value that is one call. */
export function splitCall(text: string): [name: string, inside: string] | [] {
  const [, name, inside] = /^([\w-]+)\(([^]*)\)$/.exec(text) ?? [];
  return name && splitValue(text.replaceAll(")", ") ")).length === 1 ? [name.toLowerCase(), inside!] : [];
}
