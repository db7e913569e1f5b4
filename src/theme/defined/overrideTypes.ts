import type { FunctionComponent } from "react";
import type { AxisLists, DefinedTheme, ModeList } from "../modes/themeTypes";
import type { GroupWithBase, Opaque, OwnKey } from "../tree/pathTypes";

type Unset = null | undefined;

/** Any part of the tokens. A database's `null` leaves a token as it is. */
export type OwnValues<Node> = Node extends GroupWithBase
  ? string | { readonly [Key in OwnKey<Node>]?: string | Unset }
  : Node extends string | number
    ? string | number
    : Node extends boolean | Unset | Opaque
      ? Node
      : Node extends readonly (infer Item)[]
        ? { readonly [index: number]: OwnValues<Item> | Unset }
        : { readonly [Key in keyof Node]?: OwnValues<Node[Key]> | Unset };

export interface OverrideOptions<Tokens, Mode extends string> {
  /** The values for each mode, or for a combination of modes, as in `defineTheme`. */
  modes?: { readonly [Key in ModeList<Mode>]?: OwnValues<Tokens> | Unset } | Unset;
}

/** A value that `overrideTheme` left out, or that doesn't apply in every mode. */
export interface OverrideProblem {
  /** The token's path, such as `"radius.control"`. */
  path: string;
  value: unknown;
  /** A sentence that a form can show. */
  reason: string;
}

/** What `overrideTheme` returns: some values in the place of a theme's own, for a page or for a part of it. */
export interface ThemeOverride<
  Tokens = object,
  Mode extends string = string,
  Axes extends AxisLists = AxisLists,
> extends Pick<DefinedTheme<Tokens, Mode, Axes>, "raw" | "modeNames" | "axes"> {
  /** The stylesheet that applies it to a whole page, as text. The page needs the theme's own too. */
  readonly css: string;
  /** That stylesheet, as a component. */
  readonly GlobalStyle: FunctionComponent<{ nonce?: string | undefined }>;
  readonly problems: readonly OverrideProblem[];
}
