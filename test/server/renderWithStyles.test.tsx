import { execFileSync } from "node:child_process";
import { setTimeout as delay } from "node:timers/promises";
import { ServerStyleSheet } from "styled-components";
import {
  componentVariants,
  createGlobalStyle,
  generateHelpers,
  styled,
  StyleSheetManager,
  ThemeProvider,
  withVariants,
} from "styled-foundry";
import { renderWithStyles } from "styled-foundry/server";
import rtlPlugin from "stylis-plugin-rtl";
import { expect, onTestFinished, test, vi } from "vitest";
import { ROOT } from "../../scripts/manualExamples";
import { bundle } from "../support/bundle";
import { serve } from "../support/browser/serve";
import { takeWarnings } from "../support/warnings";

const Text = styled.p<{ $css: string }>`${(props) => props.$css}`;

test("it gives the markup, the CSS and a tag with the nonce", () => {
  const { html, css, styleTags } = renderWithStyles(<Text $css="top: 0;" />, { nonce: "a+b=" });
  expect(css).toContain(`.${/ (\w+)"/.exec(html)![1]}{top:0;}`);
  expect(styleTags.replace(css, "…")).toMatch(
    /^<style nonce="a\+b=" data-styled="true" data-styled-version="[\d.]+">…<\/style>$/,
  );
  expect(renderWithStyles(<p />)).toEqual({ html: "<p></p>", css: "", styleTags: "" });
});

test("a StyleSheetManager inside it gives its plugin's CSS, and only below it", () => {
  const { css } = renderWithStyles(
    <>
      <Text $css="left: 1px;" />
      <StyleSheetManager stylisPlugins={[rtlPlugin]}>
        <Text $css="left: 1px; @media print { left: 2px; }" />
      </StyleSheetManager>
    </>,
  );
  expect(css.match(/\w+:\dpx/g)).toEqual(["left:1px", "right:1px", "right:2px"]);
});

test("it explains a manager that starts a sheet of its own", () => {
  renderWithStyles(
    <StyleSheetManager stylisPlugins={[rtlPlugin]} nonce="abc">
      <Text $css="left: 1px;" />
    </StyleSheetManager>,
  );
  expect(takeWarnings()).toEqual([expect.stringContaining("pass the nonce to renderWithStyles")]);
});

test("nothing closes the tag", () => {
  expect(renderWithStyles(<Text $css='content: "</style>";' />).styleTags.match(/<\/style/g)).toHaveLength(1);
  expect(() => renderWithStyles(null, { nonce: '">' })).toThrow("the nonce must be base64 text");
});

test("its sheet is sealed, also on a throw", () => {
  const sheets: ServerStyleSheet[] = [];
  const collect = ServerStyleSheet.prototype.collectStyles;
  vi.spyOn(ServerStyleSheet.prototype, "collectStyles").mockImplementation(function (
    this: ServerStyleSheet,
    tree,
  ) {
    sheets.push(this);
    return collect.call(this, tree);
  });
  const Broken = () => {
    throw new Error("broken");
  };
  expect(() => renderWithStyles(<Broken />)).toThrow("broken");
  expect(sheets.map(({ sealed }) => sealed)).toEqual([true]);
});

test("200 interleaved requests keep their themes apart", async () => {
  vi.stubEnv("NODE_ENV", "production");
  onTestFinished(() => void vi.unstubAllEnvs());
  const { layer } = generateHelpers({ layer: 0 });
  const Box = withVariants("p", componentVariants({}, { base: { order: layer() } }));
  const Global = createGlobalStyle`body { order: ${layer()}; }`;
  const server = await serve(async (request, response) => {
    const theme = { layer: Number(request.url!.slice(1)) };
    await delay((theme.layer * 7) % 20);
    response.end(
      renderWithStyles(
        <ThemeProvider theme={theme}>
          <Global />
          <Box />
        </ThemeProvider>,
      ).css,
    );
  });
  onTestFinished(server.close);
  const numbers = Array.from({ length: 200 }, (_, index) => index + 1);
  const pages = await Promise.all(
    numbers.map(async (number) => (await fetch(`${server.url}/${number}`)).text()),
  );
  expect(pages.map((css) => css.match(/order:\d+/g))).toEqual(
    numbers.map((number) => [`order:${number}`, `order:${number}`]),
  );
});

async function runInNode(code: string, mode: "development" | "production") {
  const script = await bundle(code, mode, { platform: "node" });
  return execFileSync(process.execPath, ["--expose-gc", "-"], { input: script, cwd: ROOT, encoding: "utf8" });
}

test.each([
  [
    "10,000 requests",
    10_000,
    "renderWithStyles(<ThemeProvider theme={theme}><Global /><Box {...props} /></ThemeProvider>)",
  ],
  ["a million renders of a mixin", 1_000_000, "mixin({ ...props, theme })"],
])("memory stays flat over %s with fresh themes and random props", async (_, count, render) => {
  const growth = await runInNode(
    `import { componentVariants, createGlobalStyle, createThemeParse, generateHelpers, ThemeProvider, withVariants } from "styled-foundry";
     import { renderWithStyles } from "styled-foundry/server";
     const { color } = generateHelpers({ color: { ink: "red" } });
     const digits = Object.fromEntries([..."0123456789"].map((digit) => [digit, { order: digit, color: color("ink") }]));
     const base = createThemeParse({ color: { ink: "red" } })("bg-ink");
     const mixin = componentVariants({ a: digits, b: digits, c: digits, e: digits, f: digits }, { base, responsive: { md: 600 } });
     const Box = withVariants("p", mixin);
     const Global = createGlobalStyle\`body { color: \${color("ink")}; }\`;
     let seed = 1;
     const digit = () => (seed = (seed * 48271) % 2147483647) % 10;
     function heapAfter(renders) {
       for (let index = 0; index < renders; index++) {
         const theme = { color: { ink: "#" + (seed % 0xffffff).toString(16) } };
         const props = { a: digit(), b: digit(), c: digit(), e: digit(), f: index % 9 ? digit() : { base: digit(), md: digit() } };
         ${render};
       }
       gc();
       return process.memoryUsage().heapUsed;
     }
     const warm = heapAfter(3000);
     console.log(heapAfter(${count}) - warm);`,
    "production",
  );
  expect(Number(growth)).toBeLessThan(1_500_000);
});

test("named components get the same classes in any load order, minified or not", async () => {
  const modules = [
    'const Badge = withVariants("b", componentVariants({}, { base: "top: 0;" }), { displayName: "Badge" });',
    'const Link = withAttrs(withVariants("a", componentVariants({}, { base: "top: 1px;" }), { componentId: "base" }), {}, { displayName: "Link" });',
    'const Card = createSlots(slotVariants(["root", "title"], {}, { base: { title: "top: 2px;" } }), { root: "p", title: "i" }, { displayName: "Card" });',
  ];
  const app = (definitions: string[]) => `
    import { componentVariants, createSlots, slotVariants, styled, withAttrs, withVariants } from "styled-foundry";
    import { renderWithStyles } from "styled-foundry/server";
    ${definitions.join("\n")}
    console.log(renderWithStyles(<Card.root><Card.title /><Badge /><Link /></Card.root>).html);`;
  const server = await runInNode(app(modules), "development");
  expect(await runInNode(app(["styled.p``;", ...modules.toReversed()]), "production")).toBe(server);
  expect(server).toMatch(/class="sf-Card__title \w+".*class="sf-Badge \w+".*class="base sf-Link \w+/);
});
