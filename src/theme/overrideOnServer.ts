import { createElement, type ReactElement } from "react";
import { PageStyle } from "./override/page/clientPageStyle";
import { overrideTheme } from "./overrideTheme";

/** `overrideTheme` for a Server Component, which has no refs. It hands the page's `<style>` to a client component. */
export const overrideOnServer: typeof overrideTheme = (...given) => {
  const override = overrideTheme(...given);
  const plainStyle = override.GlobalStyle as (props: object) => ReactElement<object>;
  return Object.assign(override, {
    GlobalStyle: (props: object): ReactElement => createElement(PageStyle, plainStyle(props).props),
  });
};
