import React, { type ReactElement } from "react";
import { LOOSE_MARK } from "../../defined/overrideForm";
import { useIsHydrated } from "../../modes/useIsHydrated";
import { unlessHidden } from "./unlessHidden";

const OFF = "not all";

/** React detaches a ref when it hides the element, and attaches it when it shows it again. */
function switchingRef(): (shown: Element | null) => void {
  let style: Element | undefined;
  return (shown) => {
    style = shown ?? style;
    if (shown) shown.removeAttribute("media");
    else style?.setAttribute("media", OFF);
  };
}

interface LooseStyle {
  [LOOSE_MARK]: string;
  dangerouslySetInnerHTML: { __html: string };
}

/** A `<style>` that applies only while React shows it. A router may keep other pages in the document, in a hidden `<Activity>`. */
export function PageStyle(props: LooseStyle): ReactElement {
  const isHeld = useIsHydrated();
  // One that a browser makes may be hidden from the start. One from a server must apply before any script runs.
  const [own] = React.useState(() => ({ media: isHeld ? OFF : undefined, ref: switchingRef() }));
  if (!isHeld) return React.createElement("style", { ...props, ...own });

  // The condition makes a browser search the page at each change of it, so it goes once the ref can do its work.
  const { [LOOSE_MARK]: id, dangerouslySetInnerHTML, ...others } = props;
  const __html = dangerouslySetInnerHTML.__html.replace(unlessHidden(id), "");
  return React.createElement("style", { ...others, ...own, dangerouslySetInnerHTML: { __html } });
}
