import React, { type ReactElement, type ReactNode } from "react";
import { ThemeContext } from "styled-components";
import { skipsUnchangedComponents } from "../../bridge/versions";
import type { Props } from "../../styles/pieces";
import type { Refresher } from "./SlotProvider";

/** Gives the parts a copy of the theme whenever the variants change, so that they aren't skipped. */
function RefreshTheme({ variants, children }: { variants: Props; children?: ReactNode }): ReactElement {
  const theme = React.useContext(ThemeContext);
  const [first] = React.useState(variants);
  const value = React.useMemo(() => (variants === first ? theme : { ...theme }), [theme, variants, first]);
  return React.createElement(ThemeContext.Provider, { value }, children);
}

/** What makes the parts render again, under a release of styled-components that needs that. */
export function refreshingParts(): Refresher | undefined {
  return skipsUnchangedComponents() ? RefreshTheme : undefined;
}
