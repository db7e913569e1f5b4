import React, { type NamedExoticComponent } from "react";
import { createGlobalStyle } from "styled-components";
import { hash } from "../css/hash";
import type { CheckedTheme } from "../modes/checkTheme";
import { createResolver } from "../modes/createResolver";
import { allAssignments } from "../modes/tokenModel";
import { addTwins } from "../modes/unitTwins";
import { axesSheet } from "./axesSheet";
import { listSheet } from "./listSheet";

function writeSheet({ model, settings, resolver, twinNeeds }: CheckedTheme): string {
  const write = settings.axes.length ? axesSheet : listSheet;
  if (!twinNeeds.mixed.size && !twinNeeds.guessed.size) return write(model, settings, resolver);
  const withTwins = {
    ...model,
    defaults: new Map(model.defaults),
    modes: new Map([...model.modes].map(([key, assignments]) => [key, new Map(assignments)])),
  };
  addTwins(withTwins, twinNeeds);
  return write(withTwins, settings, createResolver(withTwins));
}

/** A number that differs between two themes whose stylesheets differ, and is the same in every process. */
function fingerprint({ model, settings }: CheckedTheme): number {
  let result = 0;
  const add = (text: string): number => (result = hash(text, result));
  add(JSON.stringify([settings, ...settings.colorSchemes]));
  for (const assignments of allAssignments(model)) {
    assignments.forEach(({ value }, { variable }) => variable && add(`${variable}:${value as string}`));
  }
  return result;
}

/** The stylesheet, as text and as a component. It is written when one of them is first used. */
export function createSheet(theme: CheckedTheme): { css: () => string; GlobalStyle: NamedExoticComponent } {
  let text: string | undefined;
  const css = (): string => (text ??= writeSheet(theme));
  // styled-components names a global style after its fixed text, which the comment makes unique.
  // Version 7 drops an interpolation that follows a comment, so the comment comes last.
  const Sheet = createGlobalStyle`${css}/* ${String(fingerprint(theme))} */`;
  // With a theme of its own, it isn't compiled again when a provider's changes.
  const element = React.createElement(Sheet, { theme: {} });
  return {
    css,
    GlobalStyle: React.memo(function GlobalStyle() {
      return element;
    }),
  };
}
