import React, { type ReactElement } from "react";
import { useIsHydrated } from "./useIsHydrated";

/**
 * The mode script, which also runs where a browser renders it, as for a page of Next.js that isn't found. React never runs
 * a script that it makes there, so this runs a copy.
 */
export function PageScript({ attribute, ...props }: { attribute: string }): ReactElement {
  // React warns of a script that it makes, unless that holds data.
  const [type] = React.useState(useIsHydrated() ? "text/plain" : undefined);
  function ref(script: HTMLScriptElement | null): void {
    if (!script || `sf ${attribute}` in document.documentElement) return;
    const copy = Object.assign(document.createElement("script"), { nonce: script.nonce, text: script.text });
    document.head.appendChild(copy).remove();
  }
  return React.createElement("script", { ...props, type, ref });
}
