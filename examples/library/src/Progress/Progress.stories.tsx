import type { Meta, StoryObj } from "@storybook/react-vite";
import { variantArgTypes, VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { unlessEdited } from "../stories/unlessEdited";
import { Progress, progress } from "./Progress";

export default {
  title: "Example library/Progress",
  component: Progress,
  tags: ["autodocs"],
  argTypes: {
    ...variantArgTypes(progress),
    value: { control: { type: "range", min: 0, max: 100 } },
  },
  args: { value: 40, "aria-label": "Upload" },
} satisfies Meta<typeof Progress>;

type Story = StoryObj<typeof Progress>;

export const Playground: Story = {
  play: unlessEdited(({ canvas }) =>
    expectStyled(canvas.getByRole("progressbar"), { height: "8px" }, [
      "aria-label",
      "aria-valuenow",
      "role",
      "style",
    ]),
  ),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => (
    <VariantMatrix
      of={progress}
      render={(props) => (
        <Progress {...props} value={60} aria-label="Upload" style={{ width: 200 }} />
      )}
    />
  ),
};
