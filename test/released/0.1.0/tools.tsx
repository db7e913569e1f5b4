// The same program's server, tests and Storybook.
import { renderToStaticMarkup } from "react-dom/server";
import { keyframes } from "styled-foundry";
import { ampStyleTag, renderWithStyles, type RenderedWithStyles } from "styled-foundry/server";
import {
  ContrastTable,
  modeToolbar,
  TokenTable,
  variantArgTypes,
  VariantMatrix,
  type ContrastTableProps,
  type ModeToolbar,
  type TokenTableProps,
  type VariantArgType,
  type VariantMatrixProps,
} from "styled-foundry/storybook";
import type {
  CondHelper,
  MixinContext,
  PathHelper,
  StyledLibHelpers,
  UiPropsHelper,
} from "styled-foundry/styled-lib";
import {
  chaiPlugin,
  contrastReport,
  jasmineMatchers,
  matchers,
  serializer,
  type ContrastPair,
  type ContrastRow,
  type StyleMatchers,
} from "styled-foundry/testing";
import { App, brand, Button, head } from "./program";

export type { CondHelper, MixinContext, PathHelper, StyledLibHelpers, UiPropsHelper };

export function renderPage(): string {
  const { html, styleTags }: RenderedWithStyles = renderWithStyles(<App />, { nonce: "abc" });
  return `<!doctype html><html><head>${renderToStaticMarkup(head)}${styleTags}</head><body><div id="app">${html}</div></body></html>`;
}

const pairs: ContrastPair[] = [{ foreground: "color.ink", background: "color.paper", level: "AAA" }];
const rows: ContrastRow[] = contrastReport(brand, pairs);
const toolbar: ModeToolbar = modeToolbar(brand);
const control: VariantArgType = variantArgTypes(Button).size;
const matrix: VariantMatrixProps<typeof Button> = { of: Button, rows: "tone", columns: ["size"] };
const tokenTable: TokenTableProps = { theme: brand, group: "spacing" };
const contrastTable: ContrastTableProps = { theme: brand, pairs };
const calm = <Button tone="calm" size={{ md: "lg" }} />;

const checks: { [Name in keyof StyleMatchers]?: boolean } = {
  toHaveStyleRule: matchers.toHaveStyleRule(calm, "padding", "var(--app-spacing-2, 8px)", {
    media: { width: 700 },
  }).pass,
  toNotHaveStyleRule: matchers.toNotHaveStyleRule(calm, "order").pass,
  toHaveComponent: matchers.toHaveComponent(Button, "button").pass,
  toHaveKeyframeRule: matchers.toHaveKeyframeRule(keyframes`to { top: 0; }`, "100%", "top", 0).pass,
};

export const readings = {
  checks,
  adapters: [typeof chaiPlugin, typeof jasmineMatchers.toBeAGlobalStyle, serializer.test("text")],
  amp: ampStyleTag(".a{top:0}"),
  contrast: rows.map(({ mode, passes }) => [mode, passes]),
  toolbar: [toolbar.initialGlobals.mode, toolbar.globalTypes.mode.toolbar.items, toolbar.decorators.length],
  control: [control.options, control.table.defaultValue?.summary],
  tables: [
    <VariantMatrix {...matrix} />,
    <TokenTable {...tokenTable} />,
    <ContrastTable {...contrastTable} />,
  ].map((table) => renderWithStyles(table).html.split("<tr").length - 1),
};
