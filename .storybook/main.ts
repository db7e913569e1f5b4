import type { StorybookConfig } from "@storybook/react-vite";
import { sourcePlugin } from "../scripts/manualExamples.ts";

const config: StorybookConfig = {
  framework: "@storybook/react-vite",
  stories: ["../stories/**/*.mdx", "../stories/**/*.stories.tsx", "../examples/library/src/**/*.stories.tsx"],
  addons: [
    "@storybook/addon-docs",
    "@storybook/addon-a11y",
    // The example's own config would look for the toolkit in its node_modules.
    { name: import.meta.resolve("./addon.ts"), options: { tsconfig: "tsconfig.json" } },
  ],
  staticDirs: [{ from: "../node_modules/@fontsource-variable/inter/files", to: "fonts" }],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  // The toolkit's addon reads the props, so Storybook needn't.
  typescript: { reactDocgen: false },
  viteFinal: (vite) => ({ ...vite, plugins: [sourcePlugin(), ...(vite.plugins ?? [])] }),
};

export default config;
