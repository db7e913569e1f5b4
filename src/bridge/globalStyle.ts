import React, { type ReactElement } from "react";
import { createGlobalStyle, StyleSheetManager } from "styled-components";
import { hasContext } from "./optionalContext";

/** An element that mounts some CSS as it is. `id` must differ between two sheets whose text differs. */
export function globalStyleElement(css: () => string, id: number): ReactElement {
  // styled-components names a global style after its fixed text, which the comment makes unique.
  // Version 7 drops an interpolation that follows a comment, so the comment comes last.
  const Sheet = createGlobalStyle`${css}/* ${String(id)} */`;
  // With a theme of its own, it isn't compiled again when a provider's changes.
  const sheet = React.createElement(Sheet, { theme: {} });
  // Under a namespace, no rule would match <html>. In a Server Component, a manager would also affect what follows it.
  return hasContext() ? React.createElement(StyleSheetManager, { namespace: "" }, sheet) : sheet;
}

const MAX_MADE_AHEAD = 500;
let madeAhead = 0;

/**
 * Whether to make a global style now, before anything asks for it. It takes its place among the rules when it is
 * made, so that later global styles override it. But styled-components remembers each place for good, which would
 * leak on a server that makes one for each request. So there, beyond any number that an app has, the answer is no.
 */
export function mayMakeAhead(): boolean {
  return typeof document !== "undefined" || madeAhead++ < MAX_MADE_AHEAD;
}
