import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { Heading } from "../Heading/Heading";
import { Stack } from "../Stack/Stack";
import { tokensIn } from "../stories/tokensIn";
import { Text } from "../Text/Text";
import { Page } from "./Page";

export default {
  title: "Example library/Page",
  component: Page,
  tags: ["autodocs"],
  parameters: { layout: "fullscreen" },
} satisfies Meta<typeof Page>;

export const Playground: StoryObj<typeof Page> = {
  render: (args) => (
    <Page {...args}>
      <Stack>
        <Heading as="h1" size="lg">
          Projects
        </Heading>
        <Text tone="muted">Everything that your team is building.</Text>
      </Stack>
    </Page>
  ),
  play: ({ canvas, globals }) => {
    const { color, spacing } = tokensIn(globals);
    return expect(canvas.getByRole("main")).toHaveStyle({
      backgroundColor: color.surface.page,
      paddingTop: spacing[5],
    });
  },
};
