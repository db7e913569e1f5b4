import type { ComponentType, ReactNode } from "react";
import { createPortal } from "react-dom";
import { overrideTheme, type DefinedTheme } from "styled-foundry";
import { ModeScope, StyledFrame, StyledShadowRoot, useModeProps } from "styled-foundry/client";
import type { Scene } from "./random/randomOverrides";

const Portal = ({ children }: { children: ReactNode }) =>
  createPortal(<div {...useModeProps()}>{children}</div>, document.body);

/** A scene's page, with a probe at each depth. `sheet` is the theme's own stylesheet, where the page must render that. */
export function sceneElement(
  scene: Scene,
  brand: DefinedTheme,
  Probe: ComponentType<{ depth: number }>,
  sheet?: ReactNode,
  attribute = "data-mode",
) {
  const owns = scene.overrides.map(({ tokens, modes }) => overrideTheme(brand, tokens, { modes }));
  const OwnSheet = owns[scene.onPage!]?.GlobalStyle;
  const page = scene.steps.reduceRight<ReactNode>((inner, { kind, names, override }, index) => {
    const content = (
      <>
        {(kind === "shadow" || kind === "frame") && sheet}
        <Probe depth={index + 1} />
        {inner}
      </>
    );
    const mode = names.join(" ") || undefined;
    const scope = (
      <ModeScope theme={owns[override!] ?? brand} mode={mode}>
        {content}
      </ModeScope>
    );
    if (kind === "island") return <div {...{ [attribute]: mode }}>{content}</div>;
    if (kind === "portal") return <Portal>{content}</Portal>;
    if (kind === "shadow") return <StyledShadowRoot>{content}</StyledShadowRoot>;
    if (kind === "frame") return <StyledFrame>{content}</StyledFrame>;
    return kind === "scope" ? scope : createPortal(scope, document.body);
  }, null);
  return (
    <>
      {!scene.isOwnSheetFirst && sheet}
      {OwnSheet && <OwnSheet />}
      <Probe depth={0} />
      {page}
      {scene.isOwnSheetFirst && sheet}
    </>
  );
}
