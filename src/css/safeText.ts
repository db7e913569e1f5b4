import { scanner } from "./scanner";

// This matches an unquoted url() that a browser would end early, the start of a comment, and each character that opens or closes something.
const SIGNIFICANT = /* @__PURE__ */ scanner(/url\(\s*[^\s"')][^"'()]*["'(]|\/\*|\/\/|[;{}()[\]"'\\]/);

// styled-components 6.1 drops any line that starts with two slashes, even inside a string.
const ONE_LINE_STRING = /^["'].+$/;

/**
 * Text that can stand as a CSS value without closing its declaration, rule or `<style>` tag,
 * or `undefined` where it can't. styled-components escapes nothing.
 */
export function safeText(text: string): string | undefined {
  let open = "";
  for (const mark of text.match(SIGNIFICANT) ?? []) {
    if (mark === "(" || mark === "[") open += mark === "(" ? ")" : "]";
    else if (mark === open.at(-1)) open = open.slice(0, -1);
    else if (!ONE_LINE_STRING.test(mark) && !(open && (mark === ";" || mark === "//"))) return undefined;
  }
  return open ? undefined : escapeClosingTag(text);
}

/** CSS that means the same, and can't close its `<style>` tag. */
export function escapeClosingTag(css: string): string {
  // The optional backslash is an escape of "<", which must not turn into an escaped backslash.
  return css.replace(/(\\\\)|\\?<(?=\/style)/gi, (_, kept?: string) => kept ?? "\\3c ");
}

/** A URL that is meant for `url(${…})`. None of its characters can close that, or form a declaration. */
export const BARE_URL = /^(https?:)?\/\/[\w./?#&=%+~@:,-]+$|^data:[\w/+.;=-]+,[\w+/=%.-]*$/;

/** `safeText` for a helper's value, which a template may put inside `url()`. */
export function safeValue(text: string): string | undefined {
  return BARE_URL.test(text) ? text : safeText(text);
}
