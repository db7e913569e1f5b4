import { defineTheme } from "styled-foundry";
import { expect, onTestFinished, test } from "vitest";
import { mount } from "../../support/mount";

test("the mode script runs where a browser renders it", async () => {
  const options = { modes: { dark: { ink: "white" } }, attribute: "data-late", storageKey: "late-mode" };
  const { ModeScript } = defineTheme({ ink: "black" }, options);
  localStorage.setItem("late-mode", "dark");
  onTestFinished(() => localStorage.removeItem("late-mode"));
  await mount(<ModeScript />);
  expect(document.documentElement.getAttribute("data-late")).toBe("dark");
});
