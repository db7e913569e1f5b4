import type { GroupFacts, SourceToken } from "../source/tokenSet";
import type { Scalar } from "../values/converters/context";

/** One value of the theme: a token, or one property of a text style. */
export interface Value {
  keys: string[];
  value: Scalar;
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
}
