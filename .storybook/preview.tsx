import "@fontsource-variable/inter";
import type { Preview } from "@storybook/react-vite";
import { modeToolbar } from "styled-foundry/storybook";
import { PageStyle } from "./PageStyle";
import { brand } from "../examples/library/src/theme/theme";
import { BackToManual } from "./BackToManual";
import { ManualContainer } from "./ManualContainer";

const toolbar = modeToolbar(brand);

const preview: Preview = {
  ...toolbar,
  decorators: [
    (Story, context) => (
      <>
        <PageStyle />
        <Story />
        <BackToManual {...context} />
      </>
    ),
    ...toolbar.decorators,
  ],
  parameters: {
    a11y: { test: "error" },
    backgrounds: { disable: true },
    docs: { container: ManualContainer },
    controls: { expanded: true },
    options: {
      // prettier-ignore
      storySort: {
        order: [
          "Manual",
          ["Start", "Tokens", "Import", "Variants", "Slots", "Headless", "Layout", "Modes", "Brands", "Customers", "Testing", "Storybook", "Shipping", "Reference", "Glossary",
            "Changes", "Lint", "Stylesheets", "Export", "Responsive", "Palettes", "Props", "Utilities", "Recipes", "Extraction", "No run time", "Servers", "Streaming", "Security policy", "Right to left",
            "Upgrading", "From styled-components", "Moving over", "StyledLib", "Speed", "Architecture"],
          "Example library",
          ["Overview", "Settings page", "Theme"],
          "Example apps",
        ],
      },
    },
  },
};

export default preview;
