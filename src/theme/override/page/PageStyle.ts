import React, { type ReactElement } from "react";

const OFF = "not all";

const subscribeToNothing = (): (() => void) => () => {};

/** React detaches a ref when it hides the element, and attaches it when it shows it again. */
function switchingRef(): (shown: Element | null) => void {
  let style: Element | undefined;
  return (shown) => {
    style = shown ?? style;
    if (shown) shown.removeAttribute("media");
    else style?.setAttribute("media", OFF);
  };
}

/** A `<style>` that applies only while React shows it. A router may keep other pages in the document, in a hidden `<Activity>`. */
export function PageStyle(props: object): ReactElement {
  // One that a browser makes may be hidden from the start. One from a server must apply before any script runs.
  const isMadeInBrowser = React.useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  const [own] = React.useState(() => ({ media: isMadeInBrowser ? OFF : undefined, ref: switchingRef() }));
  return React.createElement("style", { ...props, ...own });
}
