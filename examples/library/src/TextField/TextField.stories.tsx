import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { variantArgTypes, VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { tokensIn } from "../stories/tokensIn";
import { unlessEdited } from "../stories/unlessEdited";
import { TextField, field } from "./TextField";

export default {
  title: "Example library/TextField",
  component: TextField,
  tags: ["autodocs"],
  argTypes: variantArgTypes(field.root),
  args: { label: "Email", placeholder: "name@example.com", hint: "We send receipts here." },
} satisfies Meta<typeof TextField>;

type Story = StoryObj<typeof TextField>;

export const Playground: Story = {
  play: unlessEdited(async ({ canvas, globals, userEvent }) => {
    const input = canvas.getByLabelText("Email");
    const height = tokensIn(globals).control.height.md;
    await expectStyled(input, { height }, ["aria-describedby", "id", "placeholder"]);
    await userEvent.type(input, "hello@example.com");
    await expect(input).toHaveValue("hello@example.com");
    input.blur();
  }),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => (
    <VariantMatrix
      of={field.root}
      rows={["invalid", "disabled"]}
      columns="size"
      render={(props) => (
        <TextField
          {...props}
          label="Name"
          defaultValue="Roadmap"
          style={{ width: 170 }}
          hint="Up to 40 letters."
        />
      )}
    />
  ),
};

export const Disabled: Story = {
  args: { disabled: true },
  play: ({ canvas }) => expect(canvas.getByLabelText("Email")).toBeDisabled(),
};
