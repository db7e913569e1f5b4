import type { Meta, StoryContext, StoryObj } from "@storybook/react-vite";
import { expect, fn, mocked, screen, waitFor, within } from "storybook/test";
import { brand } from "..";
import { Settings } from "./Settings";

export default {
  title: "Example library/Settings page",
  component: Settings,
  args: {
    onSave: fn(() => new Promise<void>((done) => setTimeout(done, 400))),
    onDelete: fn(),
    onClose: fn(),
  },
  parameters: { layout: "fullscreen" },
} satisfies Meta<typeof Settings>;

type Story = StoryObj<typeof Settings>;

const SAVED = "Your changes are saved.";

async function chooseRegion(
  { canvas, userEvent }: Pick<StoryContext, "canvas" | "userEvent">,
  name: string,
) {
  const trigger = canvas.getByRole("combobox", { name: "Region" });
  await userEvent.click(trigger);
  await userEvent.click(await screen.findByRole("option", { name }));
  await waitFor(() => expect(trigger).toHaveFocus());
}

export const Page: Story = { tags: ["visual"] };

export const FromTheKeyboard: Story = {
  play: async ({ args, canvas, userEvent }) => {
    const email = canvas.getByLabelText("Billing email");
    await userEvent.keyboard("{Tab}{Tab}{Tab}");
    await expect(email).toHaveFocus();
    await userEvent.keyboard("{Control>}a{/Control}accounts{Enter}");
    await expect(email).toBeInvalid();
    await expect(email).toHaveAccessibleDescription("An address needs an @.");

    await userEvent.keyboard("@example.com{Tab}{Tab}{Tab}{Enter}{Enter}");
    await expect(await canvas.findByText(SAVED)).toBeVisible();
    await expect(args.onSave).toHaveBeenCalledTimes(1);
  },
};

export const NotificationsHold: Story = {
  name: "Choices outlast a change of tab",
  play: async ({ canvas, userEvent }) => {
    const openTab = (name: string) => userEvent.click(canvas.getByRole("tab", { name }));
    for (const label of [/Mentions/, /Failed builds/, /daily digest/])
      await userEvent.click(canvas.getByLabelText(label));
    await openTab("Phone");
    await userEvent.click(canvas.getByLabelText("Outages"));

    await openTab("Email");
    await expect(canvas.getByLabelText(/Mentions/)).not.toBeChecked();
    await expect(canvas.getByLabelText(/Failed builds/)).toBeChecked();
    await expect(canvas.getByLabelText(/daily digest/)).not.toBeChecked();
    await openTab("Phone");
    await expect(canvas.getByLabelText("Outages")).toBeChecked();
  },
};

export const EditingAfterASave: Story = {
  play: async (context) => {
    const { canvas, userEvent } = context;
    await userEvent.type(canvas.getByLabelText("Name"), " team{Enter}");
    await canvas.findByText(SAVED);
    await userEvent.keyboard("s");
    await expect(canvas.queryByText(SAVED)).toBeNull();

    await userEvent.keyboard("{Enter}");
    await canvas.findByText(SAVED);
    await chooseRegion(context, "Asia Pacific");
    await expect(canvas.queryByText(SAVED)).toBeNull();
  },
};

export const EditingDuringASave: Story = {
  play: async ({ args, canvas, userEvent }) => {
    let finishSaving = () => {};
    mocked(args.onSave).mockReturnValueOnce(new Promise((done) => (finishSaving = done)));
    const save = canvas.getByRole("button", { name: "Save changes" });
    await userEvent.type(canvas.getByLabelText("Name"), "{Enter} team");
    await expect(save).toHaveAttribute("aria-busy");

    finishSaving();
    await waitFor(() => expect(save).not.toHaveAttribute("aria-busy"));
    await expect(canvas.getByLabelText("Name")).toHaveValue("Design systems team");
    await expect(canvas.queryByText(SAVED)).toBeNull();
  },
};

export const ResetToTheLastSave: Story = {
  play: async (context) => {
    const { args, canvas, userEvent } = context;
    const name = canvas.getByLabelText("Name");
    await chooseRegion(context, "Asia Pacific");
    await userEvent.type(name, " team{Enter}");
    await canvas.findByText(SAVED);
    await expect(args.onSave).toHaveBeenCalledWith({
      name: "Design systems team",
      email: "billing@example.com",
      region: "ap",
    });

    await chooseRegion(context, "North America");
    await userEvent.clear(name);
    await userEvent.keyboard("{Enter}");
    await userEvent.click(canvas.getByRole("button", { name: "Reset" }));
    await expect(name).toHaveValue("Design systems team");
    await expect(name).toBeValid();
    await expect(canvas.getByRole("combobox")).toHaveTextContent("Asia Pacific");
  },
};

export const RefusedFields: Story = {
  play: async ({ args, canvas, userEvent }) => {
    const name = canvas.getByLabelText("Name");
    const email = canvas.getByLabelText("Billing email");
    const save = canvas.getByRole("button", { name: "Save changes" });
    await userEvent.clear(name);
    await userEvent.clear(email);
    await userEvent.click(save);
    await expect(name).toHaveFocus();
    await expect(name).toHaveAccessibleDescription("A workspace needs a name.");
    await userEvent.keyboard(" ");
    await expect(name).toBeInvalid();
    await userEvent.keyboard("{Backspace}Web");
    await expect(name).toBeValid();
    await expect(name).toHaveAccessibleDescription("Shown in the sidebar.");

    await userEvent.click(save);
    await expect(email).toHaveFocus();
    await userEvent.keyboard("a@");
    await expect(email).toHaveAccessibleDescription("An address looks like name@example.com.");
    await userEvent.keyboard("b.org");
    await expect(email).toBeValid();
    await expect(args.onSave).not.toHaveBeenCalled();
  },
};

export const AFailedSave: Story = {
  play: async ({ args, canvas, userEvent }) => {
    mocked(args.onSave).mockRejectedValueOnce(new Error("The network is down."));
    await userEvent.type(canvas.getByLabelText("Name"), " team{Enter}");
    await expect(await canvas.findByRole("alert")).toHaveTextContent("weren’t saved");

    await userEvent.click(canvas.getByRole("button", { name: "Save changes" }));
    await expect(await canvas.findByText(SAVED)).toBeVisible();
    await expect(canvas.queryByRole("alert")).toBeNull();
    await expect(args.onSave).toHaveBeenNthCalledWith(
      2,
      expect.objectContaining({ name: "Design systems team" }),
    );
  },
};

export const TheDarkPanelsMenu: Story = {
  name: "The dark panel’s menu",
  play: async ({ canvas, userEvent }) => {
    const trigger = canvas.getByRole("button", { name: "Manage" });
    trigger.focus();
    await userEvent.keyboard("{Enter}");
    await expect(await screen.findByRole("menu")).toHaveStyle({
      backgroundColor: brand.raw("dark").color.surface.raised,
    });
    await userEvent.keyboard("{Escape}");
    await waitFor(() => expect(trigger).toHaveFocus());
  },
};

export const Branding: Story = {
  name: "A customer’s brand",
  play: async ({ canvas, userEvent }) => {
    const enter = async (label: string, text: string) => {
      await userEvent.clear(canvas.getByLabelText(label));
      await userEvent.paste(text);
    };
    const save = canvas.getByRole("button", { name: "Save changes" });
    const { backgroundColor, borderRadius } = getComputedStyle(save);

    await enter("Colour", "banana");
    await enter("Corner radius", "round");
    await expect(canvas.getByLabelText("Colour")).toBeInvalid();
    await expect(canvas.getByLabelText("Corner radius")).toHaveAccessibleDescription(
      "It must be a length, such as 8px.",
    );

    await enter("Colour", "#8e4ec6");
    await enter("Corner radius", "3");
    await enter("Font", "O'Reilly Sans");
    const trigger = canvas.getByRole("button", { name: "Invite people" });
    trigger.focus();
    await userEvent.keyboard("{Enter}");
    const done = within(await screen.findByRole("dialog")).getByRole("button");
    await expect(done).toHaveStyle({ backgroundColor: "#8e4ec6", borderRadius: "3px" });
    await expect(getComputedStyle(done).fontFamily).toContain("O'Reilly Sans");
    await expect(save).toHaveStyle({ backgroundColor, borderRadius });
    await userEvent.keyboard("{Escape}");
    await waitFor(() => expect(trigger).toHaveFocus());
  },
};
