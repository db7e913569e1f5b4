import type { ContrastPair } from "styled-foundry/testing";

const TONES = ["neutral", "accent", "success", "warning", "danger"];

const on = (background: string, ...foregrounds: string[]): ContrastPair[] =>
  foregrounds.map((foreground) => ({
    foreground: `color.${foreground}`,
    background: `color.${background}`,
  }));

/** Every pair of colours that the components put together. */
export const contrastPairs: ContrastPair[] = [
  ...["page", "raised", "sunken"].flatMap((surface) =>
    on(
      `surface.${surface}`,
      "text.default",
      "text.muted",
      ...TONES.map((tone) => `${tone}.text`),
    ),
  ),
  ...on("surface.inverse", "text.inverse"),
  ...TONES.flatMap((tone) => [
    ...on(`${tone}.soft`, `${tone}.text`),
    ...on(`${tone}.softHover`, `${tone}.text`),
    ...on(`${tone}.solid`, `${tone}.onSolid`),
    ...on(`${tone}.solidHover`, `${tone}.onSolid`),
  ]),
  // Outlines and marks need 3:1, as large text does.
  ...on(
    "surface.raised",
    "border.control",
    "focus",
    ...TONES.map((tone) => `${tone}.border`),
  ).map((pair): ContrastPair => ({ ...pair, level: "AA-large" })),
];
