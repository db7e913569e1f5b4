import { parse, type Root, type Rule } from "postcss";
import { fail } from "../messages/fail";
import { quote } from "../messages/quote";
import { escapeClosingTag } from "../theme/css/safeText";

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
 * Makes the one `<style amp-custom>` of an AMP page, and throws where AMP would refuse it.
 *
 * @example
 * ampStyleTag(renderWithStyles(<App />).css); // <style amp-custom>.kXbPqd{color:red;}</style>
 */
export function ampStyleTag(css: string): string {
  const root = parseOrFail(css);
  root.walk((node) => {
    if (node.type === "comment" || (node.type === "rule" && /^[\w-]+\.g\d+\[id=/.test(node.selector)))
      node.remove();
    else node.raws.before = "";
  });
  root.raws.after = "";
  root.walkDecls((declaration) => {
    if (!declaration.important) return;
    const { selector } = declaration.parent as Partial<Rule>;
    fail(
      HELPER_NAME,
      `AMP forbids !important: ${selector ?? "an at-rule"} { ${String(declaration)} }. Use && to raise the specificity.`,
    );
  });
  root.walkRules(/(^|\W)i-amphtml-/, ({ selector }) =>
    fail(HELPER_NAME, `AMP reserves the names that start with i-amphtml-: ${selector}`),
  );

  const text = escapeClosingTag(String(root));
  const { length } = new TextEncoder().encode(text);
  if (length > MAX_BYTES)
    fail(
      HELPER_NAME,
      `the CSS is ${length} bytes, and AMP allows ${MAX_BYTES}. Render fewer styles on this page.`,
    );
  return `<style amp-custom>${text}</style>`;
}
