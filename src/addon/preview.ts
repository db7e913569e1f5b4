import { printedCode, WithCode } from "./code/WithCode";
import { withAllProps } from "./page/argTypesOf";

// Storybook merges these exports into the project's own preview.

export const decorators: unknown[] = [WithCode];

export const argTypesEnhancers: unknown[] = [withAllProps];

export const parameters: Record<string, unknown> = {
  docs: {
    // The type `code` turns Storybook's own printer off.
    source: { type: "code", language: "tsx", transform: printedCode },
    codePanel: true,
    renderer: async () => (await import("./page/docsRenderer")).docsRenderer(),
  },
};
