import type { Props, StyleFunction } from "../../styles/pieces";

/** What an extracted mixin has beside a mixin's usual members. The keys are text, so that two copies of the package agree. */
export interface Extracted {
  "~classNames"?: (props: Props) => string;
  /** Stands in for the mixin as a component's styles. */
  "~styles"?: StyleFunction;
}
