import { dirname } from "node:path";
import { AtRule, list, Rule, type ChildNode, type Declaration } from "postcss";
import { resolveStylesheet } from "../../../../../extract/plugin";
import type { Document, Documents } from "../../../read/files";
import { fileOf } from "../../../read/parseCss";

interface DaisyTheme {
  name: string;
  declarations: ChildNode[];
  isDefault: boolean;
  isForDark: boolean;
}

const USUAL_THEMES = "light --default, dark --prefersdark";

const unquoted = (text: string): string => text.replace(/^(["'])(.*)\1$/s, "$2");

function optionOf({ nodes }: AtRule, name: string): string | undefined {
  return nodes?.findLast((node): node is Declaration => node.type === "decl" && node.prop === name)?.value;
}

function rulesOf({ name, declarations, isDefault, isForDark }: DaisyTheme, { source }: AtRule): ChildNode[] {
  const rule = (selector: string): Rule =>
    new Rule({ selector, source: source! }).append(declarations.map((node) => node.clone()));
  const inDark = new AtRule({ name: "media", params: "(prefers-color-scheme: dark)" });
  return [
    ...(isForDark ? [inDark.append(rule(":root:not([data-theme])"))] : []),
    rule(`${isDefault ? ":where(:root), " : ""}[data-theme=${JSON.stringify(name)}]`),
  ];
}

/** The rules that an `@plugin` of daisyUI 5 writes for its themes, or `undefined` for any other at-rule. */
export function daisyThemes(plugin: AtRule, input: Document, documents: Documents): AtRule | undefined {
  const id = plugin.name === "plugin" && unquoted(plugin.params);
  if (id !== "daisyui" && id !== "daisyui/theme") return undefined;

  function rulesIn(path: string): Rule[] {
    const location = resolveStylesheet(`daisyui/${path}.css`, dirname(input.location));
    return location ? documents.get(location).css!.nodes.filter((node) => node.type === "rule") : [];
  }
  const builtIn = (name: string): ChildNode[] => rulesIn(`theme/${name}`).flatMap(({ nodes }) => nodes);

  function own(): DaisyTheme {
    const name = unquoted(optionOf(plugin, "name") ?? "custom-theme");
    const given = (plugin.nodes ?? []).map((node) =>
      node.type === "decl" ? node.clone({ value: unquoted(node.value) }) : node,
    );
    return {
      name,
      declarations: [...builtIn(name), ...given],
      isDefault: optionOf(plugin, "default") === "true",
      isForDark: optionOf(plugin, "prefersdark") === "true",
    };
  }

  function listed(): DaisyTheme[] {
    const given = optionOf(plugin, "themes") ?? USUAL_THEMES;
    if (given === "false") return [];
    const allNames = (): string[] =>
      rulesIn("themes").flatMap(({ selector }) => /\[data-theme="?([\w-]+)/.exec(selector)?.[1] ?? []);
    const entries = given === "all" ? [...list.comma(USUAL_THEMES), ...allNames()] : list.comma(given);
    return entries.flatMap((entry) => {
      const [name = "", ...flags] = list.space(unquoted(entry));
      const declarations = builtIn(name);
      if (!declarations.length)
        documents.report.warnings.add("a theme that no installed daisyUI has is left out", {
          file: fileOf(plugin),
          path: name,
        });
      return {
        name,
        declarations,
        isDefault: flags.includes("--default"),
        isForDark: flags.includes("--prefersdark"),
      };
    });
  }

  const themes = id === "daisyui" ? listed() : [own()];
  return new AtRule({ name: "layer", params: "base" }).append(
    themes.flatMap((theme) => rulesOf(theme, plugin)),
  );
}
