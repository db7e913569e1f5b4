import type { ComponentSpec } from "./componentSpec";

// The helpers say what goes into a component. styled-components renders that, or else the small renderer of a build with no run time.

export type Build = (helperName: string, target: unknown, spec: ComponentSpec) => object;

/** What an extension takes from the component that it extends. */
export interface Foldable {
  /** The tag or the plain component that it renders in the end. */
  target: unknown;
  attrs: unknown[];
}

export interface Renderer {
  build: Build;
  /** Absent for anything but the renderer's own components. */
  foldableOf: (component: unknown) => Foldable | undefined;
  useTheme: () => unknown;
}
