import { Suspense, use, useEffect, useState, type ReactNode } from "react";
import { defineTheme, generateHelpers, propVariables, styled, createThemeParse } from "styled-foundry";
import { StyledFrame, StyledShadowRoot } from "styled-foundry/client";
import { Direction } from "../../stories/extracted/Direction";
import { Quote, site, spacing } from "../../stories/extracted/Quote";
import { brand, color } from "../../stories/extracted/theme";

// The server and the browser load their modules in different orders, so each component has an id.
const Box = styled.div.withConfig({ componentId: "box" })<{
  $css: unknown;
}>`${(props) => props.$css as string}`;
const Surface = styled.p.withConfig({ componentId: "surface" })<{ $order: number }>`
  background: ${color("surface.raised")};
  order: ${(props) => props.$order};
`;
const bar = propVariables({ size: () => "40px" });
const Bar = styled.div.withConfig({ componentId: "bar" }).attrs(bar.attrs)`padding-left: ${bar.vars.size};`;

/** Shows its children, and a `#hydrated` mark, in the browser only. */
function Later({ children }: { children?: ReactNode }) {
  const [isShown, setShown] = useState(false);
  useEffect(() => void setTimeout(() => setShown(true)), []);
  return isShown && <div id="hydrated">hydrated{children}</div>;
}

export const StrictPage = () => (
  <>
    <brand.GlobalStyle />
    <Surface id="first" $order={1} />
    <Later>
      <Surface id="later" $order={2} />
      <Bar id="bar" />
      <StyledFrame>
        <brand.GlobalStyle />
        <Surface id="framed" $order={3} />
      </StyledFrame>
      <StyledShadowRoot>
        <Surface id="shadowed" $order={4} />
      </StyledShadowRoot>
    </Later>
  </>
);

export const InlinePage = () => (
  <>
    <Bar id="bar" />
    <Later />
  </>
);

function Slow({ data }: { data: Promise<string> | undefined }) {
  return (
    <Surface id="slow" $order={2}>
      {data ? use(data) : "loaded"}
    </Surface>
  );
}

export const StreamedPage = ({ data, rows = 0 }: { data?: Promise<string>; rows?: number }) => (
  <main>
    <brand.GlobalStyle />
    <Surface id="first" $order={1} />
    {Array.from({ length: rows }, (_, index) => (
      <i key={index} title={"x".repeat(500)} />
    ))}
    <Suspense fallback={<p id="fallback" />}>
      <Slow data={data} />
    </Suspense>
    <Later />
  </main>
);

export const effects = defineTheme(
  { shadow: "1px 2px red", fade: "linear-gradient(to right, red, blue)", inset: { left: 5 } },
  { prefix: "site" },
);
const { shadow, fade } = generateHelpers(effects.theme);

export const DirectedPage = ({ dir }: { dir: "ltr" | "rtl" }) => (
  <>
    <effects.GlobalStyle />
    <Direction dir={dir}>
      <Quote id="logical" />
      <Box id="words" $css={createThemeParse(site.theme)("ps-1 pe-2")} />
      <Box id="longhand" $css={["padding-left:", spacing(1)]} />
      <Box id="literal" $css="padding: 4px 8px 12px 16px;" />
      <Box id="shorthand" $css={["padding:", spacing(1, 2, 3, 4)]} />
      <Box id="layered" $css="@layer a { padding-left: 1px; }" />
      <Box $css="container-type: inline-size;">
        <Box id="contained" $css="@container (min-width: 1px) { padding-left: 1px; }" />
      </Box>
      <Box id="second" $css={['[dir="rtl"] & { padding-top:', spacing(2), "}"]} />
      <Box
        id="held"
        $css={["box-shadow:", shadow(), ";background:", fade(), ";transform:translateX(", spacing(1), ")"]}
      />
      <Later />
    </Direction>
  </>
);
