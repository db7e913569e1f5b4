import type { ReactElement } from "react";
import { withChromium } from "./chromium";
import { documentOf } from "../render";

/** Starts Chromium for a test file, and gives a function for the computed values of each `<p>` at each width. */
export function withMeasure() {
  // Four device pixels to one CSS pixel, so that a frame can have a fractional width.
  const openPage = withChromium(["--force-device-scale-factor=4"]);
  return async function measure(
    tree: ReactElement,
    widths: number[],
    properties: string[],
    edit = (html: string) => html,
  ) {
    const page = await openPage({ viewport: null });
    await page.setContent('<iframe style="border: 0"></iframe>');
    return page.evaluate(
      async ({ html, widths, properties }) => {
        const frame = document.querySelector("iframe")!;
        await new Promise((onload) => Object.assign(frame, { onload, srcdoc: html }));
        return widths.map((width) => {
          frame.style.width = `${width}px`;
          frame.getBoundingClientRect();
          if (!frame.contentWindow!.matchMedia(`(width: ${width}px)`).matches)
            throw new Error(`Not ${width}px wide`);
          return [...frame.contentDocument!.querySelectorAll("p")].map((element) =>
            properties.map((property) => getComputedStyle(element).getPropertyValue(property)).join(),
          );
        });
      },
      { html: edit(documentOf(tree)), widths, properties },
    );
  };
}
