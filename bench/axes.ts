// Bundled for production. `inNode` times the definition, and `inBrowser` a switch.
import { defineTheme } from "styled-foundry";
import { contrastReport } from "styled-foundry/testing";
import { brandedTheme } from "./brandedTheme";
import { interleave, timed } from "./statistics";

const PAIRS = Array.from({ length: 100 }, (_, part) => ({
  foreground: `component.part${part}.color0`,
  background: `color.role${(part * 3 + 1) % 200}`,
}));

function definer(scale: number) {
  const { tokens, options } = brandedTheme(scale);
  return () => defineTheme(tokens, options);
}

export function inNode() {
  const [small, large] = [definer(1), definer(10)];
  const first = timed(small);
  // Ten small runs make as much garbage as one large, so both pay for collecting it.
  const tenSmall = () => Array.from({ length: 10 }, small);
  const writing = (themes: { css: string }[]) => timed(() => themes.map(({ css }) => css)) / themes.length;
  const theme = small();
  const times = interleave(
    [
      ["define", () => timed(tenSmall) / 10],
      ["defineLarge", () => timed(large)],
      ["write", () => writing(tenSmall())],
      ["writeLarge", () => writing([large()])],
      ["contrast", () => timed(() => contrastReport(theme, PAIRS))],
    ],
    5,
    1,
  );
  return { first, times, css: theme.css };
}

/** A page of 1,000 elements, each with four of its component's tokens. */
function mountPage(sheet: string) {
  const rules = Object.values(definer(1)().theme.component).map(
    (part: Record<string, string>, index) =>
      `.p${index} { color: ${part.color0}; background: ${part.color1}; border: ${part.border}; padding: ${part.padding}; }`,
  );
  const elements = Array.from({ length: 1000 }, (_, index) => `<p class="p${index % rules.length}">Text</p>`);
  const frame = document.body.appendChild(document.createElement("iframe"));
  const page = frame.contentDocument!;
  page.write(`<!doctype html><style>${sheet}${rules.join("")}</style>${elements.join("")}`);
  page.close();
  return page;
}

/** Makes the sampler that turns a mode on and off, and throws unless the styles follow. */
function switcher(page: Document, mode: string) {
  const style = page.defaultView!.getComputedStyle(page.querySelector(".p0")!);
  // A colour needs the whole page's styles, but no layout.
  const switchTo = (modes: string) =>
    timed(() => (page.documentElement.setAttribute("data-mode", modes), style.color));
  const look = () => `${style.color} ${style.padding}`;
  return () => {
    switchTo("light");
    const before = look();
    const time = switchTo(mode);
    if (look() === before) throw new Error(`A switch to ${mode} changed no style.`);
    return time;
  };
}

export function inBrowser() {
  const { tokens, options } = brandedTheme();
  const withAxes = mountPage(defineTheme(tokens, options).css);
  const withoutAxes = mountPage(defineTheme(tokens, { modes: { dark: options.modes.dark! } }).css);
  return interleave(
    [
      ["scheme", switcher(withAxes, "dark")],
      ["brand", switcher(withAxes, "brand7")],
      ["density", switcher(withAxes, "compact")],
      ["contrast", switcher(withAxes, "strong")],
      ["dark, with no axes", switcher(withoutAxes, "dark")],
    ],
    15,
    2,
  );
}
