import React, { type NamedExoticComponent } from "react";
import { globalStyleElement, mayMakeAhead } from "../../bridge/globalStyle";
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
  const element = globalStyleElement(css, fingerprint(theme));
  return React.memo(function GlobalStyle() {
    return element;
  });
}

/** The stylesheet, as text and as a component. It is written when one of them is first used. */
export function createSheet(theme: CheckedTheme): {
  css: () => string;
  component: () => NamedExoticComponent;
} {
  let text: string | undefined;
  let made: NamedExoticComponent | undefined;
  const css = (): string => (text ??= writeSheet(theme));
  const component = (): NamedExoticComponent => (made ??= createComponent(theme, css));
  if (mayMakeAhead()) component();
  return { css, component };
}
