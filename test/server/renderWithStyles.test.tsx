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
