import React, { type Context } from "react";
import type { Props } from "../../styles/pieces";
import type { Channel } from "./channel";
import { partSpec } from "./partSpec";
import { SlotProvider, type Refresher } from "./SlotProvider";

export function contextChannel(
  context: Context<Props | undefined>,
  refresher: Refresher | undefined,
): Channel {
  return {
    provide: (variantKeys, rootProps, content) =>
      React.createElement(SlotProvider, { context, variantKeys, rootProps, refresher }, content),
    partSpec: (spec, mixin) => partSpec(spec, mixin, context),
  };
}
