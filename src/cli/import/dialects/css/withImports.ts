import { dirname, resolve } from "node:path";
import { AtRule, list, type ChildNode, type Root } from "postcss";
import { isInstalled } from "../../../../extract/modules/packages";
import { resolveStylesheet } from "../../../../extract/plugin";
import { refuseLimit } from "../../../../files/problems";
import { MAX_DEPTH } from "../../../../theme/tree/limits";
import { isCssFile, type Document, type Documents } from "../../read/files";
import { usesTailwind } from "./tailwind/compileTailwind";

const IMPORT = /^(?:url\(\s*)?["']?([^"')]+)["']?\s*\)?\s*(.*)$/s;
const URL = /^([a-z][a-z\d+.-]*:|[\\/])/i;
// A file that is imported again applies again. Files that each import the next twice would double the work at every step.
const MAX_REPEATS = 4;

/** An imported sheet's nodes, inside the at-rules that the words after its path stand for. */
function underConditions(sheet: Root, rule: AtRule, conditions: string): ChildNode[] {
  const wrappers: [name: string, params: string][] = [];
  const query: string[] = [];
  for (const word of list.space(conditions)) {
    const [, name = word, params = ""] = /^([a-z]+)\((.*)\)$/s.exec(word) ?? [];
    if (name === "layer" || name === "supports") wrappers.push([name, params]);
    else if (name === "theme" || name === "prefix")
      sheet.walkAtRules("theme", (theme) => void (theme.params += ` ${name === "theme" ? params : word}`));
    else if (name !== "source" && name !== "important") query.push(word);
  }
  if (query.length) wrappers.push(["media", query.join(" ")]);
  return wrappers.reduce<ChildNode[]>(
    (nodes, [name, params]) => [new AtRule({ name, params, source: rule.source! }).append(nodes)],
    sheet.nodes,
  );
}

function importsIn(sheet: Root): AtRule[] {
  const rules: AtRule[] = [];
  sheet.walkAtRules("import", (rule) => void rules.push(rule));
  return rules;
}

/** A stylesheet with each `@import` replaced by what it names. Under Tailwind, that may be an installed package. */
export function withImports(input: Document, documents: Documents): Root {
  const repeats = new Map<Document, number>();
  let findsPackages = false;

  function locate(path: string, from: Document): string | undefined {
    const location = resolve(dirname(from.location), path);
    if (URL.test(path)) return undefined;
    if (isCssFile(path) && documents.has(location)) return location;
    return findsPackages ? resolveStylesheet(path, dirname(from.location)) : undefined;
  }

  function follow(rule: AtRule, trail: Document[]): ChildNode[] {
    const from = trail.at(-1)!;
    const [, path = "", conditions = ""] = IMPORT.exec(rule.params) ?? [];
    const location = locate(path, from);
    if (!location) {
      const problem =
        findsPackages && !URL.test(path)
          ? "an @import names no file and no installed package, so its tokens are missing"
          : "an @import that is no plain path to a CSS file isn't followed";
      documents.report.warnings.add(problem, { file: from.file, path: rule.params });
      return [];
    }
    const other = documents.get(location);
    repeats.set(other, (repeats.get(other) ?? 0) + 1);
    if (trail.includes(other) || repeats.get(other)! > MAX_REPEATS) return [];
    documents.referenced.add(other);
    const sheet = inline(other.css!.clone(), [...trail, other]);
    // What a package registers are the inner switches of its utilities.
    if (findsPackages && isInstalled(location)) sheet.walkAtRules("property", (each) => void each.remove());
    return underConditions(sheet, rule, conditions);
  }

  function inline(sheet: Root, trail: Document[]): Root {
    if (trail.length > MAX_DEPTH)
      refuseLimit(`${input.file}: it is nested deeper than the limit of ${MAX_DEPTH} levels.`);
    findsPackages ||= usesTailwind(sheet);
    for (const rule of importsIn(sheet)) rule.replaceWith([...follow(rule, trail)]);
    return sheet;
  }

  // Another input may import this one, so it must stay as it is. A large sheet that won't change needs no copy.
  const css = input.css!;
  return importsIn(css).length || usesTailwind(css) ? inline(css.clone(), [input]) : css;
}
