import { css, version } from "styled-components";
import { isVersion6 } from "../bridge/versions";
import { fail } from "../messages/fail";
import { warnOnce } from "../messages/warn";

// styled-components 7 parses a template before it fills it in. A mixin gives it whole declarations, so a
// mixin always works. These checks are for what the smaller helpers can't give it.

// `asMember` writes this before the styles that it brings.
const STYLES_AS_MEMBER = /sf-[\w-]*: ;/;

/** Throws for a result of `variants` or `modifier` that would leave the component with no CSS at all. */
export function checkReadable(helperName: string, styles: unknown, text: string): void {
  if (isVersion6() || !Array.isArray(styles) || !/^(variants|modifier)$/.test(helperName)) return;
  if (css`${styles as []}`[0] === styles && !STYLES_AS_MEMBER.test(text)) return;
  fail(
    helperName,
    `styled-components ${version} can't read a list here, a spread of the context theme's keys, or a helper under a selector. ` +
      "Write these styles as one css block, or use componentVariants.",
  );
}

/** Reports a query that styled-components reads by itself, and would take for a selector. */
export function checkQuery(owner: object, query: string): void {
  if (isVersion6()) return;
  warnOnce(
    owner,
    "query",
    () =>
      `styled-components ${version} can't take an at-rule from a helper, so "${query}" never applies. ` +
      "Write the query out in the template, or use the helper in an entry of componentVariants.",
  );
}
