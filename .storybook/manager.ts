import { GLOBALS_UPDATED } from "storybook/internal/core-events";
import { addons } from "storybook/manager-api";
import { chromeFor } from "./themes";

addons.setConfig({
  theme: chromeFor("light"),
  // A demo of the manual makes sense only on its page, so the sidebar and the search lead there.
  sidebar: { filters: { demos: ({ type, id }) => type !== "story" || !id.startsWith("manual-") } },
});

addons.register("chrome-follows-mode", (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }) => api.setOptions({ theme: chromeFor(globals.scheme) }));
});
