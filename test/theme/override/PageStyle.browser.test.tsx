import { act, Activity, StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { defineTheme, overrideTheme } from "styled-foundry";
import { useTokens } from "styled-foundry/client";
import { expect, onTestFinished, test } from "vitest";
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

test("a server's override waits while it is in a hidden element, as a streamed page is", async () => {
  const { find } = await mount(<Router shown={-1} />);
  const expectStep = async (step: string) => {
    expect(getComputedStyle(find("p")).marginTop).toBe(step);
    await expect.poll(() => find("p").textContent).toBe(step);
  };
  const { GlobalStyle, css } = pages[0]!;
  const [segment, place] = [0, 1].map(() => document.body.appendChild(document.createElement("div")));
  onTestFinished(() => [segment, place].forEach((each) => each!.remove()));

  segment!.hidden = true;
  segment!.innerHTML = renderToString(<GlobalStyle />);
  await new Promise((loaded) => segment!.firstChild!.addEventListener("load", loaded));
  await expectStep("1px");

  await act(async () => {
    place!.append(segment!.firstChild!);
    await new Promise((loaded) => place!.firstChild!.addEventListener("load", loaded));
  });
  await expectStep("2px");

  const root = await act(async () => hydrateRoot(place!, <GlobalStyle />));
  await expectStep("2px");
  expect(place!.textContent).toBe(css);
  await act(async () => root.unmount());
});
