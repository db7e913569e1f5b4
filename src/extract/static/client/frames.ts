import { createElement, type ReactNode } from "react";
import { BoundaryPortal, type PortalProps } from "../../../client/boundary/BoundaryPortal";
import { frameWith } from "../../../client/boundary/frame";
import { shadowRootWith } from "../../../client/boundary/shadowRoot";
import { HAS_EXTRACTED_SHEETS } from "../../../css/sheetCopies";

function StaticPortal(props: PortalProps): ReactNode {
  Object.assign(document, { [HAS_EXTRACTED_SHEETS]: true });
  return createElement(BoundaryPortal, props);
}

export const StyledFrame = /* @__PURE__ */ frameWith(StaticPortal);
export const StyledShadowRoot = /* @__PURE__ */ shadowRootWith(StaticPortal);
