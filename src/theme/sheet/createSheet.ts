import React, { type NamedExoticComponent } from "react";
import { createGlobalStyle, StyleSheetManager } from "styled-components";
import { hasContext } from "../../bridge/optionalContext";
import { hash } from "../../css/hash";
import type { CheckedTheme } from "../defined/checkTheme";
import { createResolver } from "../model/createResolver";
import { allAssignments } from "../model/tokenModel";
import { addTwins } from "../model/unitTwins";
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

function createComponent(theme: CheckedTheme, css: () => string): NamedExoticComponent {
  // styled-components names a global style after its fixed text, which the comment makes unique.
  // Version 7 drops an interpolation that follows a comment, so the comment comes last.
  const Sheet = createGlobalStyle`${css}/* ${String(fingerprint(theme))} */`;
  // With a theme of its own, it isn't compiled again when a provider's changes.
  const sheet = React.createElement(Sheet, { theme: {} });
  // Under a namespace, no rule would match <html>. In a Server Component, a manager would also affect what follows it.
  const element = hasContext() ? React.createElement(StyleSheetManager, { namespace: "" }, sheet) : sheet;
  return React.memo(function GlobalStyle() {
    return element;
  });
}

// A global style takes its place among the rules when it is made, and styled-components remembers that place for good.
// A theme takes its place at once, so that later global styles can override its variables. A server that defines
// a theme for each request would leak those places. So there, beyond any number that an app has, a theme waits.
const MAX_PLACES_TAKEN_AHEAD = 100;
let placesTakenAhead = 0;

/** The stylesheet, as text and as a component. It is written when one of them is first used. */
export function createSheet(theme: CheckedTheme): {
  css: () => string;
  component: () => NamedExoticComponent;
} {
  let text: string | undefined;
  let made: NamedExoticComponent | undefined;
  const css = (): string => (text ??= writeSheet(theme));
  const component = (): NamedExoticComponent => (made ??= createComponent(theme, css));
  if (typeof document !== "undefined" || placesTakenAhead++ < MAX_PLACES_TAKEN_AHEAD) component();
  return { css, component };
}
