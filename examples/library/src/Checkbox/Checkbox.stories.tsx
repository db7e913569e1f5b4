import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { unlessEdited } from "../stories/unlessEdited";
import { Checkbox } from "./Checkbox";
import { Stack } from "../Stack/Stack";
import { Text } from "../Text/Text";

export default {
  title: "Example library/Checkbox",
  component: Checkbox,
  tags: ["autodocs"],
  args: { "aria-label": "Agree" },
} satisfies Meta<typeof Checkbox>;

type Story = StoryObj<typeof Checkbox>;

export const Playground: Story = {
  play: unlessEdited(({ canvas }) =>
    expectStyled(canvas.getByRole("checkbox"), { width: "16px" }, ["aria-label", "type"]),
  ),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => (
    <VariantMatrix
      of={Checkbox}
      rows={["aria-invalid", "disabled"]}
      columns="size"
      render={(props) => (
        <Stack direction="row">
          <Checkbox {...props} aria-label="Off" />
          <Checkbox {...props} aria-label="On" defaultChecked />
        </Stack>
      )}
    />
  ),
};

export const WithALabel: Story = {
  render: () => (
    <Stack as="label" direction="row" align="center" gap={2}>
      <Checkbox />
      <Text as="span">Remember this device</Text>
    </Stack>
  ),
  play: async ({ canvas, userEvent }) => {
    await userEvent.keyboard("{Tab} ");
    await expect(canvas.getByRole("checkbox", { name: "Remember this device" })).toBeChecked();
  },
};
