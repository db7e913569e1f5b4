// A page of 1,000 different boxes. This file is bundled for production, for Node and for Chromium.
import { createStitches } from "@stitches/react";
import { createElement, type ElementType, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { styled, ThemeProvider } from "styled-components";
import { componentVariants, variantsFrom, withVariants } from "styled-foundry";
import { border, color, compose, space, typography } from "styled-system";
import { onStyledComponents } from "./contenders/styledComponents";
import type { Timings } from "./rendering";
import { interleave, timed } from "./statistics";

const STEPS = Array.from({ length: 10 }, (_, step) => step);
const scale = (token: (step: number) => string) =>
  Object.fromEntries(STEPS.map((step) => [`s${step}`, token(step)]));

const theme = {
  space: scale((step) => `${step * 4}px`),
  colors: scale((step) => `rgb(${step * 20}, 0, 0)`),
  radii: scale((step) => `${step}px`),
  fontSizes: scale((step) => `${step + 12}px`),
};

const SCALES = {
  padding: "space",
  margin: "space",
  color: "colors",
  backgroundColor: "colors",
  borderRadius: "radii",
  fontSize: "fontSizes",
} as const;
const PROPS = Object.keys(SCALES) as (keyof typeof SCALES)[];

// The first three props spell the box's number, so no two boxes are alike.
const BOXES = Array.from({ length: 1000 }, (_, box) => {
  const steps = [box, box / 10, box / 100, box * 3, box / 7, box / 13];
  return Object.fromEntries(PROPS.map((prop, index) => [prop, `s${Math.floor(steps[index]!) % 10}`]));
});

const byProp = <Value,>(value: (prop: keyof typeof SCALES) => Value) =>
  Object.fromEntries(PROPS.map((prop) => [prop, value(prop)]));

interface Defined {
  Box: ElementType;
  renderOnServer: (tree: ReactElement) => string;
}

const CONTENDERS: Record<string, () => Defined> = {
  "styled-foundry": () => ({
    ...onStyledComponents,
    Box: withVariants(
      "p",
      componentVariants(
        byProp((prop) => variantsFrom(theme, SCALES[prop], prop)),
        { optional: true },
      ),
    ),
  }),
  "styled-system": () => ({
    ...onStyledComponents,
    Box: styled.p.withConfig({ shouldForwardProp: (prop) => !(prop in SCALES) })(
      compose(space, color, border, typography),
    ),
  }),
  Stitches() {
    const instance = createStitches({ theme });
    const variants = byProp((prop) =>
      Object.fromEntries(STEPS.map((step) => [`s${step}`, { [prop]: `$s${step}` }])),
    );
    return {
      Box: instance.styled("p", { variants }),
      renderOnServer: (tree) => renderToString(tree) + instance.getCssText(),
    };
  },
};

const pageOf = ({ Box }: Defined) => (
  <ThemeProvider theme={theme as never}>
    {BOXES.map((props, key) => createElement(Box, { key, ...props }))}
  </ThemeProvider>
);

/** A cold page defines its Box anew, so that every box is a miss. A warm one has been rendered before. */
function measure(isCold: boolean, render: (defined: Defined) => unknown, rounds: number) {
  return interleave(
    Object.entries(CONTENDERS).map(([name, define]) => {
      const warm = define();
      return [name, () => timed(() => render(isCold ? define() : warm))];
    }),
    rounds,
    3,
  );
}

export function onServer(): Timings {
  const render = (defined: Defined) => defined.renderOnServer(pageOf(defined));
  return { "server, cold": measure(true, render, 21), "server, warm": measure(false, render, 21) };
}

function mount(defined: Defined, read: (container: HTMLElement) => string = () => "") {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  flushSync(() => root.render(pageOf(defined)));
  const result = read(container);
  root.unmount();
  container.remove();
  return result;
}

export function inBrowser(): Timings {
  // Each cold round leaves its rules in the page, so there are few of them, and they come last.
  return { "mount, warm": measure(false, mount, 21), "mount, cold": measure(true, mount, 7) };
}

/** The contenders whose computed styles aren't the theme's tokens. */
export function differingStyles() {
  const expected = BOXES.map((box) => PROPS.map((prop) => theme[SCALES[prop]][box[prop]!])).join();
  const read = (container: HTMLElement) =>
    [...container.children].map((box) => PROPS.map((prop) => getComputedStyle(box)[prop])).join();
  return Object.keys(CONTENDERS).filter((name) => mount(CONTENDERS[name]!(), read) !== expected);
}
