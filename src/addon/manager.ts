import { createElement } from "react";
import { addons, types } from "storybook/manager-api";
import { TextSearch } from "./sidebar/TextSearch";
import { announceSections, mendHistory } from "./sidebar/watchAddress";

mendHistory();

addons.register("styled-foundry", (api) => {
  announceSections(api);
  // The sidebar has no place for an addon, so this one mounts in the toolbar and draws into the sidebar from there.
  addons.add("styled-foundry/search", {
    type: types.TOOL,
    title: "Search",
    match: () => true,
    render: () => createElement(TextSearch),
  });
});
