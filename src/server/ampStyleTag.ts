import { parse, type Root } from "postcss";
import { BOOKKEEPING_SELECTOR } from "../bridge/sheetMarks";
import { escapeClosingTag } from "../css/safeText";
import { fail } from "../messages/fail";
import { quote } from "../messages/quote";
import { ampRefusal } from "./ampRules";

const HELPER_NAME = "ampStyleTag";
const MAX_BYTES = 75_000;

function parseOrFail(css: string): Root {
  if (typeof css !== "string") fail(HELPER_NAME, `pass the css of renderWithStyles, not ${quote(css)}.`);
  try {
    return parse(css, { map: false });
  } catch (error) {
    return fail(HELPER_NAME, `the CSS doesn't parse: ${(error as Error).message}`);
  }
}

/**
 * Makes the one `<style amp-custom>` tag of an AMP page. It throws on CSS that AMP would refuse.
 *
 * @example
 * ```tsx
 * import { ampStyleTag, renderWithStyles } from "styled-foundry/server";
 * import { Tag } from "./Tag";
 *
 * // <style amp-custom>.kXbPqd{…}</style>
 * export const styleTag = ampStyleTag(renderWithStyles(<Tag>New</Tag>).css);
 * ```
 *
 * @see The manual: docs/servers.md#amp
 */
export function ampStyleTag(css: string): string {
  const root = parseOrFail(css);
  root.walk((node) => {
    if (node.type === "comment" || (node.type === "rule" && BOOKKEEPING_SELECTOR.test(node.selector))) {
      node.remove();
      return;
    }
    const refusal = ampRefusal(node);
    if (refusal) fail(HELPER_NAME, refusal);
    node.raws.before = node.raws.before?.trim() ?? "";
  });
  root.raws.after = "";

  const text = escapeClosingTag(String(root));
  const { length } = new TextEncoder().encode(text);
  if (length > MAX_BYTES)
    fail(
      HELPER_NAME,
      `the CSS is ${length} bytes, and AMP allows ${MAX_BYTES}. Render fewer styles on this page.`,
    );
  return `<style amp-custom>${text}</style>`;
}
