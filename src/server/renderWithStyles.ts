import type { ReactNode } from "react";
import { renderToString } from "react-dom/server";
import { ServerStyleSheet } from "styled-components";
import { CLASSES_WITH_RULES, splitStyleTag } from "../bridge/sheetMarks";
import { escapeClosingTag } from "../css/safeText";
import { checkOptions } from "../messages/checkOptions";
import { fail } from "../messages/fail";
import { quote } from "../messages/quote";
import { warnOnce } from "../messages/warn";

/** What `renderWithStyles` returns: the `html`, and its stylesheet as `css` and as `styleTags`. */
export interface RenderedWithStyles {
  html: string;
  /** The stylesheet's text, with the rules by which the browser's runtime takes it over. */
  css: string;
  /** That stylesheet as a `<style>` tag, for the `<head>`. */
  styleTags: string;
}

function explainEmptySheet(): string {
  return (
    "renderWithStyles: styled components rendered, but gave no CSS. A StyleSheetManager with `nonce`, `target` or " +
    "`disableCSSOMInjection` starts a sheet of its own, so leave those out on a server, and pass the nonce to " +
    "renderWithStyles. A second copy of styled-components has the same effect."
  );
}

/**
 * Renders an element to HTML on a server, and collects the styles that it uses in a stylesheet of its own.
 *
 * @example
 * ```tsx
 * import { renderWithStyles } from "styled-foundry/server";
 * import { Tag } from "./Tag";
 *
 * // styleTags is <style nonce="r4nd0m" data-styled="true" …>.kXbPqd{…}</style>
 * export const { html, styleTags } = renderWithStyles(<Tag>New</Tag>, { nonce: "r4nd0m" });
 * ```
 *
 * @see The manual: docs/servers.md#renderwithstyles
 */
export function renderWithStyles(
  element: ReactNode,
  options: { nonce?: string | undefined } = {},
): RenderedWithStyles {
  if (process.env.NODE_ENV !== "production") checkOptions("renderWithStyles", options, ["nonce"]);
  const { nonce } = options;
  if (nonce && !/^[\w+/=-]+$/.test(nonce))
    fail("renderWithStyles", `the nonce must be base64 text, not ${quote(nonce)}.`);
  const sheet = new ServerStyleSheet();
  try {
    const html = renderToString(sheet.collectStyles(element));
    const [attributes, text] = splitStyleTag(sheet.getStyleTags());
    const css = escapeClosingTag(text);
    if (!css && process.env.NODE_ENV !== "production" && CLASSES_WITH_RULES.test(html))
      warnOnce(renderWithStyles, "empty", explainEmptySheet);
    // The nonce is added here, since styled-components takes no nonce per sheet before 6.4.
    const withNonce = nonce ? ` nonce="${nonce}"${attributes.replace(/ nonce="[^"]*"/, "")}` : attributes;
    return { html, css, styleTags: css && `<style${withNonce}>${css}</style>` };
  } finally {
    sheet.seal();
  }
}
