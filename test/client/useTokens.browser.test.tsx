import { act, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { renderToString } from "react-dom/server";
import { ThemeProvider } from "styled-components";
import { defineTheme, styled } from "styled-foundry";
import { ModeScope, useMode, useTokens } from "styled-foundry/client";
import { expect, onTestFinished, test } from "vitest";
import { mount } from "../support/mount";

const day = { ink: "rgb(1, 1, 1)", page: "white", gap: "8px", edge: "{ink}" };
const modes = {
  dark: { ink: "rgb(2, 2, 2)", page: "black" },
  contrast: { ink: "rgb(3, 3, 3)", gap: "9px" },
  compact: { gap: "4px" },
};
type Brand = ReturnType<typeof brandOf>;

let count = 0;
/** Each test has an attribute of its own, since a choice stays on the page. */
function brandOf(hasAxes = false) {
  const attribute = `data-tokens-${++count}`;
  onTestFinished(() => document.documentElement.removeAttribute(attribute));
  const axes = { scheme: ["light", "dark", "contrast"], density: ["roomy", "compact"] };
  return defineTheme(day, { modes, attribute, storageKey: null, ...(hasAxes && ({ axes } as object)) });
}

function probeOf(brand: Brand) {
  const probe = { seen: [] as object[], setMode: (mode: string) => void mode };
  function Probe() {
    probe.seen.push(useTokens(brand));
    probe.setMode = useMode(brand).setMode as typeof probe.setMode;
    return <output />;
  }
  return Object.assign(probe, { Probe });
}

const inScopes = (brand: Brand, lists: string[], children: ReactNode) =>
  lists.reduceRight(
    (inner, mode) => (
      <ModeScope theme={brand} mode={mode as "dark"}>
        {inner}
      </ModeScope>
    ),
    children,
  );

test("it gives raw's object, and the same one until the modes change", async () => {
  const brand = brandOf();
  const probe = probeOf(brand);
  const { update } = await mount(<probe.Probe />);
  await update(<probe.Probe />);
  expect(probe.seen.length).toBeGreaterThan(1);
  expect(probe.seen.every((each) => each === brand.raw())).toBe(true);
  await act(() => probe.setMode("dark compact"));
  expect(probe.seen.at(-1)).toBe(brand.raw("dark compact"));
});

test.each([false, true])("it agrees with the variables in any nest of scopes (axes: %s)", async (hasAxes) => {
  const brand = brandOf(hasAxes);
  const probe = probeOf(brand);
  const lists = ["light", "dark", "contrast", "compact", "compact contrast"];
  const { update } = await mount(<probe.Probe />);
  for (const page of lists) {
    await act(() => probe.setMode(page));
    for (const scopes of lists.flatMap((outer) => lists.map((inner) => [outer, inner]))) {
      await update(
        <>
          <brand.GlobalStyle />
          {inScopes(brand, scopes, <probe.Probe />)}
        </>,
      );
      expect(probe.seen.at(-1), [page, ...scopes].join(" > ")).toEqual(
        brand.resolve(document.querySelector("output")!),
      );
    }
  }
});

test("a scope reaches it through a portal, and another theme's scope doesn't", async () => {
  const [brand, other] = [brandOf(), brandOf()];
  const probe = probeOf(brand);
  await mount(
    inScopes(brand, ["dark"], inScopes(other, ["compact"], createPortal(<probe.Probe />, document.body))),
  );
  expect(probe.seen.at(-1)).toBe(brand.raw("dark"));
});

test("a template that computes on a token follows the switch", async () => {
  const brand = brandOf();
  const probe = probeOf(brand);
  const Box = styled.p`
    margin-top: ${({ theme }) => -parseInt((theme as typeof day).gap)}px;
  `;
  const App = () => (
    <ThemeProvider theme={useTokens(brand) as never}>
      <Box />
      <probe.Probe />
    </ThemeProvider>
  );
  await mount(<App />);
  const margin = () => getComputedStyle(document.querySelector("p")!).marginTop;
  expect(margin()).toBe("-8px");
  await act(() => probe.setMode("compact"));
  expect(margin()).toBe("-4px");
});

test("a server knows the scopes, and not the choice", async () => {
  const brand = brandOf();
  const probe = probeOf(brand);
  await mount(<probe.Probe />);
  await act(() => probe.setMode("dark"));
  renderToString(inScopes(brand, ["compact"], <probe.Probe />));
  expect(probe.seen.at(-1)).toBe(brand.raw("compact"));
});

test("it names what it needs", () => {
  const { theme } = brandOf();
  const Wrong = () => <>{String(useTokens(theme as never))}</>;
  expect(() => renderToString(<Wrong />)).toThrow("useTokens: pass the result of defineTheme");
});
