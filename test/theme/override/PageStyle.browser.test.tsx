import { Activity, StrictMode } from "react";
import { defineTheme, overrideTheme } from "styled-foundry";
import { useTokens } from "styled-foundry/client";
import { expect, test } from "vitest";
import { mount } from "../../support/mount";

const house = defineTheme({ size: { step: "1px" } }, { prefix: "kept" });
const pages = [2, 3].map((step) => overrideTheme(house, { size: { step: `${step}px` } }));

const Probe = () => <p style={{ marginTop: house.theme.size.step }}>{useTokens(house).size.step}</p>;

const Router = ({ shown }: { shown: number }) => (
  <StrictMode>
    <house.GlobalStyle />
    <Probe />
    {pages.map((own, index) => (
      <Activity key={index} mode={index === shown ? "visible" : "hidden"}>
        <div>
          <own.GlobalStyle />
        </div>
      </Activity>
    ))}
  </StrictMode>
);

test("only the override of the page that is shown applies, where a router keeps the others hidden", async () => {
  const { container, update } = await mount(null);
  for (const shown of [0, 1, -1, 0, 1, 0]) {
    await update(<Router shown={shown} />);
    const probe = container.querySelector("p")!;
    expect(container.querySelectorAll("style[data-override]")).toHaveLength(2);
    expect(getComputedStyle(probe).marginTop).toBe(`${shown + 2}px`);
    await expect.poll(() => probe.textContent).toBe(`${shown + 2}px`);
  }
});
