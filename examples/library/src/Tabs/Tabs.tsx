import { Tabs as Radix } from "radix-ui";
import { createSlots } from "styled-foundry";
import { tabs } from "./Tabs.styles";

/** Shows one of several panels. The arrow keys move between them. */
export const Tabs = createSlots(
  tabs,
  { root: Radix.Root, list: Radix.List, trigger: Radix.Trigger, content: Radix.Content },
  { displayName: "Tabs", componentId: "ui-tabs" },
);
