import React, { type ComponentType, type Context, type ReactElement, type ReactNode } from "react";
import { isGroup } from "../../data/groups";
import { toText } from "../../messages/quote";
import type { Props } from "../../styles/pieces";

/** Stands around the parts, and makes them render again when the variants change. */
export type Refresher = ComponentType<{ variants: Props; children?: ReactNode }>;

interface ProviderProps {
  context: Context<Props | undefined>;
  variantKeys: string[];
  rootProps: Props;
  refresher?: Refresher | undefined;
  children?: ReactNode;
}

/** Equal values give an equal result, and so do responsive objects that are made anew on each render. */
function fingerprint(value: unknown): unknown {
  if (!isGroup(value)) return value;
  return Object.keys(value)
    .sort()
    .map((name) => `${name}:${toText(value[name])}`)
    .join();
}

/** Provides a root's variants, as one object for as long as their values stay. */
export function SlotProvider({
  context,
  variantKeys,
  rootProps,
  refresher,
  children,
}: ProviderProps): ReactElement {
  const variants = React.useMemo(
    () => {
      const values: Props = {};
      for (const name of variantKeys) values[name] = rootProps[name];
      return values;
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- compared by value, and of a fixed length
    variantKeys.map((name) => fingerprint(rootProps[name])),
  );
  const content = refresher ? React.createElement(refresher, { variants }, children) : children;
  return React.createElement(context.Provider, { value: variants }, content);
}
