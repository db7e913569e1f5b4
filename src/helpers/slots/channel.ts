import type { Context, ReactNode } from "react";
import type { Props } from "../../styles/pieces";
import type { AnyMixin } from "../../variants/mixin/createMixin";
import type { ComponentSpec } from "../spec/componentSpec";
import type { Foldable } from "../spec/renderer";

/** How one family's root reaches its parts. */
export interface Channel {
  /** Puts a root's variants around some content. */
  provide: (variantKeys: string[], rootProps: Props, content: ReactNode) => ReactNode;
  /** Makes a component a part. */
  partSpec: (spec: ComponentSpec, mixin: AnyMixin) => ComponentSpec;
  finishPart?: (part: Foldable, spec: ComponentSpec, mixin: AnyMixin) => void;
}

/** What the mixins of an extracted family hold, so that its slots meet across a server and a browser. */
export const SHARED = "~shared";

export interface Shared {
  /** In a browser, the context that the family has in every module. In a Server Component, a whole channel. */
  [SHARED]?: { context?: Context<Props | undefined>; channel?: Channel };
}
