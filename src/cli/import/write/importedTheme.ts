import type { GroupFacts, SourceToken } from "../source/tokenSet";
import type { Scalar } from "../values/converters/context";

/** One value of the theme: a token, or one property of a text style. */
export interface Value {
  keys: string[];
  value: Scalar;
  /** With its aliases replaced. */
  plain: Scalar;
  token: SourceToken;
}

/** By path. */
export type Values = Map<string, Value>;

/** The options of `defineTheme`, beside `modes`. */
export interface ModeOptions {
  defaultMode: string;
  axes?: Record<string, string[]>;
  media?: Record<string, string>;
  colorScheme?: Record<string, "light" | "dark">;
  prefix?: string;
  deprecated?: Record<string, string | true>;
}

export interface ImportedTheme {
  tokens: Values;
  /** By the name of a mode, or by those of several with spaces between them. */
  modes: Map<string, Values>;
  options: ModeOptions;
  groups: Map<string, GroupFacts>;
  /** The modes for which a stylesheet has `color-scheme: dark`. */
  darkModes: string[];
}

/** A theme with each value replaced, in the default and in every mode. One for which `map` gives `undefined` is dropped. */
export function mapValues(theme: ImportedTheme, map: (value: Value) => Value | undefined): ImportedTheme {
  const mapAll = (values: Values): Values =>
    new Map(
      [...values.values()].flatMap((each) => map(each) ?? []).map((each) => [each.keys.join("."), each]),
    );
  const modes = new Map([...theme.modes].map(([name, values]) => [name, mapAll(values)]));
  return { ...theme, tokens: mapAll(theme.tokens), modes };
}
