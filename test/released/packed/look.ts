import type { ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { renderWithStyles } from "styled-foundry/server";

/** The markup of a tree, without its classes. */
export function markupOf(tree: ReactNode): string {
  return renderToStaticMarkup(tree).replace(/ class="[^"]*"/g, "");
}

/** The plain declarations that apply to the first element of a tag, in order. `sheet` is an extracted stylesheet. */
export function declarationsOf(tag: string, tree: ReactNode, sheet = ""): string {
  const { html, css } = sheet ? { html: renderToStaticMarkup(tree), css: "" } : renderWithStyles(tree);
  const classes = new RegExp(`<${tag} [^>]*?class="([^"]*)"`).exec(html)![1]!.split(" ");
  const rules = [...(sheet.replace(/\s+/g, "") + css).matchAll(/\.([\w-]+)\{([^{}]*)\}/g)];
  return rules.flatMap(([, name, declarations]) => (classes.includes(name!) ? declarations : [])).join("");
}
