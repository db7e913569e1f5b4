import type { StoryObj } from "@storybook/react-vite";
import type { ComponentType } from "react";

export { expectStyled } from "../../examples/library/src/stories/expectStyled";

const modules = import.meta.glob<{ default: ComponentType }>(["../extracted/[A-Z]*.tsx", "!**/*.test.tsx"], {
  eager: true,
});
const sources = import.meta.glob<string>("../extracted/[A-Z]*.tsx", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** A story that runs the manual's code block of this name. The site has no plugin, so a demo of modes names its theme. */
export function example(name: string, theme?: { GlobalStyle: ComponentType }): StoryObj {
  const file = `../extracted/${name}.tsx`;
  const Example = modules[file]!.default;
  return {
    render: () => (
      <>
        {theme && <theme.GlobalStyle />}
        <Example />
      </>
    ),
    parameters: { docs: { source: { code: sources[file], language: "tsx" } } },
  };
}
