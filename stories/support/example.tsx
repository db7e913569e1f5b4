import type { StoryObj } from "@storybook/react-vite";
import type { ComponentType } from "react";
import { expect } from "storybook/test";

const modules = import.meta.glob<{ default: ComponentType }>(["../extracted/[A-Z]*.tsx", "!**/*.test.tsx"], {
  eager: true,
});
const sources = import.meta.glob<string>("../extracted/[A-Z]*.tsx", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** A story that runs the manual's code block of this name. */
export function example(name: string): StoryObj {
  const file = `../extracted/${name}.tsx`;
  const Example = modules[file]!.default;
  return {
    render: () => <Example />,
    parameters: { docs: { source: { code: sources[file], language: "tsx" } } },
  };
}

/** Checks an element's computed styles, and that it has no attribute but its class and the given ones. */
export async function expectStyled(
  element: Element,
  styles: Record<string, string>,
  attributes: string[] = [],
) {
  await expect(getComputedStyle(element)).toMatchObject(styles);
  await expect(element.getAttributeNames().sort()).toEqual(["class", ...attributes].sort());
}
