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
          ["Start", "Tokens", "Variants", "Modes", "Shipping",
            "Which function", "Styles", "Slots", "Headless", "Props", "Responsive", "Layout", "Utilities", "Right to left",
            "Colours", "Brands", "Customers", "Islands", "Theme options", "Import", "Stylesheets", "Export",
            "Extraction", "No run time", "Without the plugin", "Servers", "Security policy",
            "Testing", "Storybook", "Changes", "Lint", "From styled-components", "Moving over", "StyledLib", "Upgrading",
            "Reference", "Glossary", "Speed", "Architecture"],
          "Example library",
          ["Overview", "Settings page", "Theme"],
          "Example apps",
        ],
      },
    },
  },
};

export default preview;
