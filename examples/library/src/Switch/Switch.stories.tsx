import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { unlessEdited } from "../stories/unlessEdited";
import { Stack } from "../Stack/Stack";
import { Switch } from "./Switch";
import { Text } from "../Text/Text";

export default {
  title: "Example library/Switch",
  component: Switch,
  tags: ["autodocs"],
  args: { "aria-label": "Notify" },
} satisfies Meta<typeof Switch>;

type Story = StoryObj<typeof Switch>;

export const Playground: Story = {
  play: unlessEdited(({ canvas }) =>
    expectStyled(canvas.getByRole("switch"), { width: "40px" }, ["aria-label", "role", "type"]),
  ),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => (
    <VariantMatrix
      of={Switch}
      rows="disabled"
      columns="size"
      render={(props) => (
        <Stack direction="row">
          <Switch {...props} aria-label="Off" />
          <Switch {...props} aria-label="On" defaultChecked />
        </Stack>
      )}
    />
  ),
};

export const WithALabel: Story = {
  render: () => (
    <Stack as="label" direction="row" align="center" gap={2}>
      <Switch />
      <Text as="span">Email me about failed builds</Text>
    </Stack>
  ),
  play: async ({ canvas, userEvent }) => {
    await userEvent.keyboard("{Tab} ");
    await expect(
      canvas.getByRole("switch", { name: "Email me about failed builds" }),
    ).toBeChecked();
  },
};
