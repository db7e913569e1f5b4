import "@fontsource-variable/inter";
import type { Preview } from "@storybook/react-vite";
import { modeToolbar } from "styled-foundry/storybook";
import { PageStyle } from "../stories/library/PageStyle";
import { brand } from "../stories/library/theme";
import { ComponentPage } from "./ComponentPage";
import { ManualContainer } from "./ManualContainer";

const toolbar = modeToolbar(brand);

const preview: Preview = {
  ...toolbar,
  decorators: [
    (Story) => (
      <>
        <PageStyle />
        <Story />
      </>
    ),
    ...toolbar.decorators,
  ],
  parameters: {
    a11y: { test: "error" },
    backgrounds: { disable: true },
    docs: { container: ManualContainer, page: ComponentPage },
    controls: { expanded: true },
    options: {
      // prettier-ignore
      storySort: {
        order: [
          "Manual",
          ["Start", "Tokens", "Variants", "Responsive", "Layout", "Palettes", "Slots", "Headless", "Props", "Utilities", "Modes", "Brands", "Testing", "Servers", "Extraction", "Streaming", "Security policy", "Right to left",
            "Import", "Moving over", "Reference", "Recipes", "Storybook", "StyledLib", "Speed", "Architecture"],
          "Example library",
          ["Settings page", "Theme"],
        ],
      },
    },
  },
};

export default preview;
