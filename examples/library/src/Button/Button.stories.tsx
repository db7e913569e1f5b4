import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fn } from "storybook/test";
import { VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { tokensIn } from "../stories/tokensIn";
import { unlessEdited } from "../stories/unlessEdited";
import { Button } from "./Button";
import { Icon } from "../Icon/Icon";
import { Stack } from "../Stack/Stack";

export default {
  title: "Example library/Button",
  component: Button,
  tags: ["autodocs"],
  args: { children: "Save changes", onClick: fn() },
} satisfies Meta<typeof Button>;

type Story = StoryObj<typeof Button>;

export const Playground: Story = {
  play: unlessEdited(async ({ args, canvas, globals, userEvent }) => {
    const { color, control } = tokensIn(globals);
    const button = canvas.getByRole("button");
    await expectStyled(button, { height: control.height.md }, ["type"]);
    await expect(button).toHaveStyle({ color: color.accent.onSolid });
    await userEvent.keyboard("{Tab}{Enter}");
    await expect(args.onClick).toHaveBeenCalledTimes(1);
    button.blur();
  }),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => <VariantMatrix of={Button} props={{ children: "Save" }} />,
};

export const Sizes: Story = {
  render: () => (
    <VariantMatrix of={Button} rows="size" columns="look" props={{ children: "Save" }} />
  ),
};

export const States: Story = {
  tags: ["visual"],
  render: ({ onClick }) => (
    <VariantMatrix
      of={Button}
      rows="look"
      columns={["loading", "disabled"]}
      props={{ children: "Save", onClick }}
    />
  ),
  play: async ({ args, canvas }) => {
    for (const button of canvas.getAllByRole("button").slice(1, 4)) button.click();
    await expect(args.onClick).not.toHaveBeenCalled();
  },
};

export const IconsAndLinks: Story = {
  render: () => (
    <Stack direction="row" wrap>
      <Button>
        <Icon name="plus" /> New project
      </Button>
      <Button as="a" href="#plans" tone="neutral" look="outline">
        See plans
      </Button>
    </Stack>
  ),
};
