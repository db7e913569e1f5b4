/** The props that a token reads from a component, which is only `theme`. */
export interface ThemeProps {
  theme?: object | undefined;
}

/** What a token helper returns: a function of the props that gives a value from the theme. */
export type Token<Value> = (props: ThemeProps) => Value;

export type OnMissing = "warn" | "throw" | "ignore";

type KeyOf<Props> = Props extends unknown ? keyof Props : never;

/** Whether some props could tell of a name. A bare `css` block has none, and a plain tag has no transient ones. */
type Declares<Props, Name> = Name extends `$${string}`
  ? Extract<KeyOf<Props>, `$${string}`>
  : Exclude<KeyOf<Props>, "theme" | "as" | "forwardedAs">;

/** Asks for a name that the props lack, so that the compiler's error shows it. */
type Declared<Props, Name extends string> = [Name] extends [KeyOf<Props>]
  ? unknown
  : [Declares<Props, Name>] extends [never]
    ? unknown
    : string extends Name
      ? unknown
      : { [Key in Name]: unknown };

/**
 * A function of the props that reads an optional prop. A component must declare that prop, so a misspelt name
 * doesn't compile.
 */
export type ReadsOptional<Name extends string, Needed, Result> = <Props extends Needed>(
  props: Props & NoInfer<Declared<Props, Name>>,
) => Result;
