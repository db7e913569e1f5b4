import type { Props, StyleFunction } from "../../styles/pieces";
import type { ClassesOf, Extracted } from "../../variants/mixin/extracted";
import type { AttrsStep } from "../attrs/mergeAttrs";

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

/** All that goes into one styled component, beside its target. */
export interface ComponentSpec extends NameOptions {
  shouldForwardProp?: ((prop: string, target: unknown) => boolean) | undefined;
  attrs: AttrsStep[];
  /** Styles that get a class of their own, before that of `styles`. */
  sharedStyles?: StyleFunction | undefined;
  styles?: StyleFunction | undefined;
  /** What an extracted mixin gives in place of styles. Like them, it sees the props after every attrs. */
  classes?: ClassesOf | undefined;
  addClasses?: Extracted["~addClasses"];
  variantKeys?: string[];
}

/** An id from the names and nothing else, so that a server and a client agree in any load order. */
export function stableId({ componentId, displayName }: NameOptions): string | undefined {
  return (
    componentId ?? (displayName && `sf-${displayName.replace(/[^\w-]/g, (char) => `_${char.charCodeAt(0)}`)}`)
  );
}

/** A spec whose styles, or classes, are read through a wrapper. */
export function readThrough(
  spec: ComponentSpec,
  wrap: <Result>(read: (props: Props) => Result) => (props: Props) => Result,
): ComponentSpec {
  return { ...spec, styles: spec.styles && wrap(spec.styles), classes: spec.classes && wrap(spec.classes) };
}
