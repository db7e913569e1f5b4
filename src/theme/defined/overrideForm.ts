import type { ReactElement } from "react";
import type { CheckedTheme } from "./checkTheme";

/** Where an override keeps what the other entry points need. */
export const OVERRIDE = /* @__PURE__ */ Symbol.for("styled-foundry.override");

/** An override's `<style>` has its scope's attribute in the first of these. One for a whole page has its changes in the second. */
export const STYLE_MARK = "data-override";
export const CHANGES_MARK = "data-changes";

/** The `<style>` for a whole page has an id in this, while it is loose: a server has sent it, and React doesn't hold it yet. */
export const LOOSE_MARK = "data-loose";

/** The key of a change to the tokens as given. */
export const AS_GIVEN = "";

/** One checked value. It is plain data, so that a server can hand it to `useTokens` in the page. */
export interface Change {
  /** A key of `modes`, or `AS_GIVEN`. */
  key: string;
  /** The keys that lead to the token. */
  keys: string[];
  value: string | number;
}

/** A theme as `defineTheme` would have checked it with some changes in its arguments. */
export type MergedTheme = Pick<CheckedTheme, "settings" | "model" | "resolver" | "valuesWith">;

export interface OverrideForm {
  house: CheckedTheme;
  /** The house's `scopeAttribute`. */
  attribute: string;
  /** It takes time in line with the theme, so only plain values ask for it. */
  merged: () => MergedTheme;
  /** The attribute's value for a scope, and the `<style>` that reads it. `depth` counts the scopes around that one. */
  scope: (depth: number, nonce: string | undefined) => { id: string; style: ReactElement };
}

/** The inner form of an `overrideTheme` result, or `undefined` for anything else. */
export function overrideFormOf(theme: unknown): OverrideForm | undefined {
  return (theme as { [OVERRIDE]?: OverrideForm } | undefined)?.[OVERRIDE];
}

/** The attribute that names the override of a scope. Each theme has its own, as it has its own variables. */
export function scopeAttribute({ settings }: CheckedTheme): string {
  return `data-${settings.prefix.toLowerCase()}_override`;
}
