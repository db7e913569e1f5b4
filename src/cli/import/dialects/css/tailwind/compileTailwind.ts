import type { AtRule, Root } from "postcss";
import type { Document, Documents } from "../../../read/files";
import { fileOf } from "../../../read/parseCss";
import { daisyThemes } from "./daisyThemes";
import { replaceFunctions } from "./replaceFunctions";
import { hoistTheme, type TailwindTheme } from "./hoistTheme";
import { expandVariants } from "./expandVariants";

const DIRECTIVE = /^(theme|plugin|config|variant|custom-variant|utility)$/;

export function usesTailwind(sheet: Root): boolean {
  const isTailwinds = ({ name, params }: AtRule): boolean =>
    DIRECTIVE.test(name) || (name === "import" && /^["']tailwindcss\b/.test(params));
  return sheet.walkAtRules((rule) => (isTailwinds(rule) ? false : undefined)) === false;
}

/**
 * Rewrites what Tailwind 4 adds to CSS into the custom properties that Tailwind would write.
 * Tailwind itself isn't run, since it would run the project's plugins, and leave out each variable that no class uses.
 */
export function compileTailwind(sheet: Root, input: Document, documents: Documents): TailwindTheme {
  const { notes, warnings } = documents.report;
  // The parser keeps the space before a closing brace in a custom property's value.
  sheet.walkDecls((declaration) => void (declaration.value = declaration.value.trim()));
  const plugins: AtRule[] = [];
  sheet.walkAtRules(/^(plugin|config|utility)$/, (rule) => {
    if (rule.name !== "utility") plugins.push(rule);
    rule.remove();
  });
  for (const rule of plugins) {
    const themes = daisyThemes(rule, input, documents);
    if (themes) sheet.append(themes);
    else
      (rule.name === "config" ? warnings : notes).add(
        `the script of an @${rule.name} isn't run. If it adds tokens, import the CSS that your build makes`,
        { file: fileOf(rule), path: rule.params.slice(1, -1) },
      );
  }
  const theme = hoistTheme(sheet, documents.report);
  expandVariants(sheet, theme, input.file);
  replaceFunctions(sheet, theme);
  return theme;
}
