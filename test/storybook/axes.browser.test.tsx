import { act } from "react";
import { defineTheme } from "styled-foundry";
import { ContrastTable, modeToolbar, TokenTable } from "styled-foundry/storybook";
import { expect, expectTypeOf, test } from "vitest";
import { mount } from "../support/mount";

const names = ["b1", "b2", "b3", "b4", "b5", "b6"];
const brands = defineTheme(
  { ink: "#000", paper: "#fff", gap: 4 },
  {
    axes: { scheme: ["light", "dark"], brand: ["acme", ...names] },
    modes: {
      dark: { ink: "#fff", paper: "#000" },
      ...Object.fromEntries(names.map((name, index) => [name, { ink: `#${index + 1}00` }])),
    },
    attribute: "data-axes",
  },
);

const modesIn = (element: Element) => [...element.querySelectorAll("dt")].map((term) => term.textContent);

test("ContrastTable shows every failure, the worst first, and folds the passes", async () => {
  const { container, find } = await mount(
    <div style={{ width: 340 }}>
      <ContrastTable theme={brands} pairs={[{ foreground: "ink", background: "paper" }]} />
    </div>,
  );
  expect(modesIn(container)).toEqual(names.map((name) => `dark ${name}`));
  expect([find("dd").textContent, find("button").textContent]).toEqual(["1.02 fails", "8 more pass"]);
  await act(async () => find("button").click());
  expect(modesIn(container)).toHaveLength(14);
  expect(find("[role=group]").scrollWidth).toBe(340);
});

test("TokenTable lists what changes each token, and its filter finds a mode", async () => {
  const { container, find } = await mount(<TokenTable theme={brands} />);
  const rows = () => [...container.querySelectorAll("tbody tr")].map(modesIn);
  expect(rows()).toEqual([["light acme", "dark acme", "b1", "b2"], ["light", "dark"], ["all modes"]]);
  await act(async () => {
    find("input").focus();
    document.execCommand("insertText", false, "b6");
  });
  expect([rows(), find("dd").textContent]).toEqual([[["b6"], ["light b6", "dark b6"], ["b6"]], "#600"]);
});

test("modeToolbar has a switch per axis, and a story's mode beats those that it names", async () => {
  const { globalTypes, initialGlobals, decorators } = modeToolbar(brands);
  expectTypeOf(initialGlobals).toEqualTypeOf<{ scheme: string; brand: string }>();
  expect(initialGlobals).toEqual({ scheme: "light", brand: "acme" });
  expect(globalTypes.scheme.toolbar).toMatchObject({ title: "Scheme", items: ["light", "dark"] });
  const story = (globals: Record<string, unknown>) => decorators[0]!(() => null, { globals });
  const { update } = await mount(story({ scheme: "dark", brand: "b2" }));
  expect(brands.resolve()).toMatchObject({ ink: "#200", paper: "#000" });
  await update(story({ scheme: "dark", brand: "b2", mode: "light" }));
  expect(brands.resolve()).toMatchObject({ ink: "#200", paper: "#fff" });
});
