import type { Props, StyleFunction } from "../../styles/pieces";

export interface NameOptions {
  /** The name in React's tools. Without a `componentId`, the class names come from it too. */
  displayName?: string | undefined;
  /** The component's own class name, unique in the app. */
  componentId?: string | undefined;
}

export interface VariantComponentOptions<Forwarded> extends NameOptions {
  /** Variants that the target gets as props too. */
  forward?: readonly Forwarded[] | undefined;
}

export const NAME_OPTIONS = ["displayName", "componentId"] satisfies (keyof NameOptions)[];

export type AttrsStep = (props: Props) => Props;

/** All that goes into one styled component, beside its target. */
export interface ComponentSpec extends NameOptions {
  shouldForwardProp?: ((prop: string, target: unknown) => boolean) | undefined;
  attrs: AttrsStep[];
  /** Styles that get a class of their own, before that of `styles`. */
  sharedStyles?: StyleFunction | undefined;
  styles?: StyleFunction | undefined;
  variantKeys?: string[];
}

/** An id from the names and nothing else, so that a server and a client agree in any load order. */
export function stableId({ componentId, displayName }: NameOptions): string | undefined {
  return (
    componentId ?? (displayName && `sf-${displayName.replace(/[^\w-]/g, (char) => `_${char.charCodeAt(0)}`)}`)
  );
}
