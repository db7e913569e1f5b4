import type { ReactNode } from "react";

// The build of this entry point takes this file for styled-components. So token helpers, themes and mixins still load
// and give their values, though no styles are ever written from them.

export { createGlobalStyle } from "./createGlobalStyle";

export const version = "6";

export function css(texts: unknown, ...values: unknown[]): unknown[] {
  return Array.isArray(texts)
    ? texts.flatMap((text: unknown, index) => [text, values[index] ?? ""])
    : [texts];
}

/** The build gives keyframes their name. */
export function keyframes(): object {
  return {
    name: "",
    getName(this: { name: string }) {
      return this.name;
    },
    toString(this: { name: string }) {
      return this.name;
    },
  };
}

export function StyleSheetManager({ children }: { children?: ReactNode }): ReactNode {
  return children;
}
