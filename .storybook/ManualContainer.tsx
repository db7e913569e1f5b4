import { DocsContainer, type DocsContainerProps } from "@storybook/addon-docs/blocks";
import { useLayoutEffect, useState, type PropsWithChildren } from "react";
import { GLOBALS_UPDATED } from "storybook/internal/core-events";
import { createGlobalStyle } from "styled-foundry";
import { brand, color, font } from "../examples/library/src/theme/theme";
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

const modesIn = (globals: Record<string, string> = {}) =>
  Object.entries(brand.axes)
    .map(([axis, [usual]]) => globals[axis] ?? usual)
    .join(" ");

/** A docs page that follows the toolbar's mode, also where it has no story to apply it. */
export function ManualContainer({ context, children }: PropsWithChildren<DocsContainerProps>) {
  const [mode, setMode] = useState<string>(() => modesIn(context.channel.last(GLOBALS_UPDATED)?.[0].globals));

  useLayoutEffect(() => {
    document.documentElement.dataset.mode = mode;
    const update = ({ globals }: { globals: Record<string, string> }) => setMode(modesIn(globals));
    context.channel.on(GLOBALS_UPDATED, update);
    return () => context.channel.off(GLOBALS_UPDATED, update);
  }, [context.channel, mode]);

  return (
    <DocsContainer context={context} theme={chromeFor(mode)}>
      <brand.GlobalStyle />
      <ManualStyle />
      {children}
      <NextPage />
    </DocsContainer>
  );
}
