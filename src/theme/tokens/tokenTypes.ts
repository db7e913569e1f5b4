/** All that a token reads from a component's props. */
export interface ThemeProps {
  theme?: object | undefined;
}

/** An interpolation that gives a value from the theme. */
export type Token<Value> = (props: ThemeProps) => Value;

export type OnMissing = "warn" | "throw" | "ignore";
