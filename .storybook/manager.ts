import { GLOBALS_UPDATED } from "storybook/internal/core-events";
import { addons } from "storybook/manager-api";
import { chromeFor } from "./themes";

addons.setConfig({ theme: chromeFor("light") });

addons.register("chrome-follows-mode", (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }) => api.setOptions({ theme: chromeFor(globals.scheme) }));
});
