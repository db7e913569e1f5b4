import { indigo, indigoDark, slate, slateDark } from "@radix-ui/colors";
import { create } from "storybook/theming";

/** Storybook's own chrome, in greys and a blue that are close to the example library's. */
function chrome(base: "light" | "dark", gray: typeof slate, accent: string) {
  const [page, surface] = base === "dark" ? [gray.slate1, gray.slate2] : [gray.slate2, "#fff"];
  return create({
    base,
    brandTitle: "styled-foundry",
    fontBase: '"Inter Variable", system-ui, sans-serif',
    colorPrimary: accent,
    colorSecondary: accent,
    appBg: page,
    appContentBg: surface,
    appPreviewBg: page,
    appBorderColor: gray.slate5,
    appBorderRadius: 8,
    barBg: surface,
    textColor: gray.slate12,
    textMutedColor: gray.slate11,
  });
}

const light = chrome("light", slate, indigo.indigo9);
const dark = chrome("dark", slateDark, indigoDark.indigo11);

export const chromeFor = (mode: unknown) => (String(mode).includes("dark") ? dark : light);
