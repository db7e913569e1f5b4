import React, { type Context, type ReactElement, type ReactNode } from "react";
import { ThemeContext } from "styled-components";
import { skipsUnchangedComponents } from "../../bridge/versions";
import { isGroup } from "../../data/groups";
import { toText } from "../../messages/quote";
import type { Props } from "../../styles/pieces";

/** How one family's root reaches its parts. */
export interface Channel {
  context: Context<Props | undefined>;
  variantKeys: string[];
}

interface ProviderProps {
  channel: Channel;
  rootProps: Props;
  children?: ReactNode;
}

const SKIPS_UNCHANGED_COMPONENTS = /* @__PURE__ */ skipsUnchangedComponents();

/** Equal values give an equal result, and so do responsive objects that are made anew on each render. */
function fingerprint(value: unknown): unknown {
  if (!isGroup(value)) return value;
  return Object.keys(value)
    .sort()
    .map((name) => `${name}:${toText(value[name])}`)
    .join();
}

/** Gives the parts a copy of the theme whenever the variants change, so that they aren't skipped. */
function RefreshTheme({ variants, children }: { variants: Props; children?: ReactNode }): ReactElement {
  const theme = React.useContext(ThemeContext);
  const [first] = React.useState(variants);
  const value = React.useMemo(() => (variants === first ? theme : { ...theme }), [theme, variants, first]);
  return React.createElement(ThemeContext.Provider, { value }, children);
}

/** Provides a root's variants, as one object for as long as their values stay. */
export function SlotProvider({ channel, rootProps, children }: ProviderProps): ReactElement {
  const { context, variantKeys } = channel;
  const variants = React.useMemo(
    () => {
      const values: Props = {};
      for (const name of variantKeys) values[name] = rootProps[name];
      return values;
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- compared by value, and of a fixed length
    variantKeys.map((name) => fingerprint(rootProps[name])),
  );
  const content = SKIPS_UNCHANGED_COMPONENTS
    ? React.createElement(RefreshTheme, { variants }, children)
    : children;
  return React.createElement(context.Provider, { value: variants }, content);
}
