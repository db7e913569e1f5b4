// A Server Component has no refs, so there a theme hands its elements to client components.

import { createElement, type ReactElement } from "react";
import { PageScript, PageStyle } from "./clientElements";
import { createModeScript } from "./modes/modeScript";
import { settingsOf } from "./modes/settings";
import { overrideTheme } from "./overrideTheme";

export function withClientScript<Theme extends object>(theme: Theme): Theme {
  return Object.assign(theme, { ModeScript: createModeScript(settingsOf(theme)!, PageScript) });
}

export const overrideOnServer: typeof overrideTheme = (...given) => {
  const override = overrideTheme(...given);
  const plainStyle = override.GlobalStyle as (props: object) => ReactElement<Parameters<typeof PageStyle>[0]>;
  return Object.assign(override, {
    GlobalStyle: (props: object): ReactElement => createElement(PageStyle, plainStyle(props).props),
  });
};
