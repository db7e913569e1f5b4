import { DocsContainer, type DocsContainerProps } from "@storybook/addon-docs/blocks";
import type { PropsWithChildren } from "react";
import { createGlobalStyle } from "styled-foundry";
import { color, font } from "../examples/library/src/theme/theme";
import { NextPage } from "./NextPage";
import { chromeFor } from "./themes";

const ManualStyle = createGlobalStyle`
  #storybook-docs {
    .sbdocs-content {
      max-width: 880px;
    }

    .docs-story {
      background: ${color("surface.page")};
      color: ${color("text.default")};
      font-family: ${font("sans")};
    }

    .next-page {
      min-height: 24px;
      margin-top: 48px;
      font-family: ${font("sans")};
      text-align: end;
    }

    .manual {
      p,
      li {
        font-size: 15px;
        line-height: 1.65;
      }

      h2 {
        margin-top: 44px;
      }

      table {
        margin-block: 20px;
      }

      tr {
        border: 0;
        background: none;
      }

      th,
      td {
        padding: 10px 16px 10px 0;
        border: 0;
        border-bottom: 1px solid ${color("border.subtle")};
        text-align: start;
        vertical-align: top;
      }

      :not(pre) > code {
        box-decoration-break: clone;
      }
    }
  }
`;

/** A docs page in the site's own colours. The addon has chosen between light and dark. */
export function ManualContainer({ context, theme, children }: PropsWithChildren<DocsContainerProps>) {
  return (
    <DocsContainer context={context} theme={chromeFor(theme?.base)}>
      <ManualStyle />
      {children}
      <NextPage />
    </DocsContainer>
  );
}
