import type { Props, StyleFunction } from "../../styles/pieces";

/** Gives the classes of an extracted mixin for some props. */
export type ClassesOf = (props: Props) => string;

/** What an extracted mixin has beside a mixin's usual members. The keys are text, so that two copies of the package agree. */
export interface Extracted {
  "~classNames"?: ClassesOf;
  /** Puts classes on a styled component. The mixin brings this code, so that a bundle with no extracted mixin is spared it. */
  "~addClasses"?: (component: object, classes: ClassesOf) => void;
  /** Its table and its readers, from which a Server Component lets a browser choose a part's classes. */
  "~form"?: unknown[];
  /** Under a test runner, the styles that a component takes in place of the classes. */
  "~styles"?: StyleFunction;
}
