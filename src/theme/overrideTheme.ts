import { createElement, type ElementType, type ReactElement } from "react";
import { hasContext } from "../bridge/optionalContext";
import { checkOptions } from "../messages/checkOptions";
import { fail } from "../messages/fail";
import { checkedFormOf } from "./defined/checkTheme";
import { createRaw } from "./defined/createRaw";
import { SETTINGS, settingsOf } from "./modes/settings";
import type { AxisLists, DefinedTheme } from "./modes/themeTypes";
import { checkOverride } from "./override/check/checkOverride";
import { declareOverride, type Declarations } from "./override/write/declareOverride";
import { mergeChanges } from "./override/layer/mergeChanges";
import {
  CHANGES_MARK,
  LOOSE_MARK,
  OVERRIDE,
  scopeAttribute,
  STYLE_MARK,
  type MergedTheme,
  type OverrideForm,
} from "./defined/overrideForm";
import { PageStyle } from "./override/page/PageStyle";
import { unlessHidden } from "./override/page/unlessHidden";
import { pageSheet, scopeIdOf, scopeSheet } from "./override/write/overrideSheet";
import type { OverrideOptions, OwnValues, ThemeOverride } from "./defined/overrideTypes";

/**
 * Gives a theme some other values at run time, such as a customer's colour and font. Apply the result to a page with its
 * `GlobalStyle`, or to a part of one with `ModeScope`. A wrong value never throws: it is left out, and listed in `problems`.
 *
 * @example
 * ```ts
 * import { overrideTheme } from "styled-foundry";
 * import { appTheme } from "./appTheme";
 *
 * const own = overrideTheme(appTheme, { color: { ink: "navy", page: "banana" } });
 *
 * export const ink = own.raw().color.ink; // "navy"
 * export const page = own.raw().color.page; // "#fff"
 * ```
 *
 * @see The manual: docs/customers.md
 */
export function overrideTheme<Tokens, Mode extends string, Axes extends AxisLists>(
  theme: DefinedTheme<Tokens, Mode, Axes, unknown>,
  tokens: NoInfer<OwnValues<Tokens>> | null | undefined,
  options?: NoInfer<OverrideOptions<Tokens, Mode>>,
): ThemeOverride<Tokens, Mode, Axes>;
export function overrideTheme(
  theme: Pick<DefinedTheme, "modeNames" | "axes">,
  tokens: unknown,
  options: { modes?: unknown } = {},
): unknown {
  if (process.env.NODE_ENV !== "production") checkOptions("overrideTheme", options, ["modes"]);
  const house =
    checkedFormOf(theme) ??
    fail("overrideTheme", "pass the result of defineTheme, not its `theme` or an override.");
  const { changes, layer, problems } = checkOverride(house, tokens, options.modes);
  const attribute = scopeAttribute(house);

  // Everything is worked out on first use, and is kept only here, so it goes when the request does.
  let declarations: Declarations | undefined;
  let css: string | undefined;
  let looseCss: string | undefined;
  let merged: MergedTheme | undefined;
  const declared = (): Declarations => (declarations ??= declareOverride(house, layer));

  // A browser hides the nonce from the attribute, which React would take for a mismatch.
  const style = (type: ElementType, __html: string, props: object): ReactElement =>
    createElement(type, {
      ...props,
      [STYLE_MARK]: attribute,
      dangerouslySetInnerHTML: { __html },
      suppressHydrationWarning: true,
    });

  const form: OverrideForm = {
    merged: () => (merged ??= mergeChanges(house, changes)),
    house,
    attribute,
    scope(depth, nonce) {
      // A selector can't tell which of two ancestors is nearer, so an override has another id when it is nested in itself.
      const id = `${scopeIdOf(JSON.stringify(changes))}-${depth}`;
      return { id, style: style("style", scopeSheet(layer.settings, declared(), attribute, id), { nonce }) };
    },
  };

  return {
    raw: createRaw(layer.settings, (keys) => form.merged().valuesWith(keys)),
    get css(): string {
      return (css ??= pageSheet(layer.settings, declared(), attribute));
    },
    GlobalStyle: function GlobalStyle({ nonce }: { nonce?: string }): ReactElement {
      const json = JSON.stringify(changes);
      const id = scopeIdOf(json);
      looseCss ??= pageSheet(layer.settings, declared(), attribute, unlessHidden(id));
      return style(hasContext() ? PageStyle : "style", looseCss, {
        nonce,
        [CHANGES_MARK]: json,
        [LOOSE_MARK]: id,
      });
    },
    problems,
    modeNames: theme.modeNames,
    axes: theme.axes,
    [SETTINGS]: settingsOf(theme),
    [OVERRIDE]: form,
  };
}
