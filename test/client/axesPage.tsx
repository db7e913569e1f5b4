import { useEffect } from "react";
import { defineTheme, generateHelpers, styled } from "styled-foundry";
import { useMode } from "styled-foundry/client";

export const brand = defineTheme(
  { look: "acme light", edge: "thin" },
  {
    axes: { scheme: ["light", "dark"], brand: ["acme", "forest"], contrast: ["normal", "strong"] },
    modes: {
      dark: { look: "acme dark" },
      forest: { look: "forest light" },
      "forest dark": { look: "forest dark" },
      strong: { edge: "thick" },
    },
    media: { strong: "(prefers-contrast: more)" },
  },
);
const { look, edge } = generateHelpers(brand.theme);

const probe = { renders: 0, setMode: undefined as unknown };
Object.assign(globalThis, { probe });

const Main = styled.main.withConfig({ componentId: "main" })`
  --seen: ${look()} ${edge()};
  ${() => void probe.renders++}
`;

function Switch() {
  const { axes, resolvedAxes, setMode } = useMode(brand);
  useEffect(() => void (probe.setMode = setMode), [setMode]);
  return <output>{`${Object.values(axes)}: ${Object.values(resolvedAxes)}`}</output>;
}

export function Page() {
  return (
    <html lang="en" data-mode="forest" suppressHydrationWarning>
      <head>
        <link rel="icon" href="data:," />
        <brand.ModeScript />
      </head>
      <body>
        <brand.GlobalStyle />
        <Main>
          <Switch />
        </Main>
      </body>
    </html>
  );
}
