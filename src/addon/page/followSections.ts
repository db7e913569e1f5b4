import { UPDATE_GLOBALS } from "storybook/internal/core-events";
import { addons } from "storybook/preview-api";
import { LOCATED, type Location } from "../facts/sections";

const READER_EVENTS = ["wheel", "touchstart", "keydown", "pointerdown"];
const SPACE_ABOVE = 16;

/**
 * Keeps a docs page on the section that the address names. Storybook scrolls once, but the stories and the code above
 * a heading keep growing after that. So the place is held until the reader takes over.
 */
export function followSections(): void {
  const places = new Map<string, number>();
  let address = "";
  let held: (() => number | undefined) | undefined;

  function hold(): void {
    const top = held?.();
    if (top !== undefined) window.scrollTo({ top, behavior: "instant" });
  }

  const release = (): void => (held = undefined);

  function topOf(section: string): number | undefined {
    const heading = document.getElementById(section);
    if (!heading) return section ? undefined : 0;
    // Storybook would scroll to it again each time that the page's container renders, as it does for a new theme.
    heading.scrollIntoView = () => {};
    return heading.getBoundingClientRect().top + window.scrollY - SPACE_ABOVE;
  }

  addons.getChannel().on(LOCATED, ({ page, section, isReturn }: Location) => {
    address = `${page}#${section}`;
    const left = isReturn ? places.get(address) : undefined;
    held = () => [topOf(section), left].findLast((top) => top !== undefined);
    hold();
    // The top of a page stays where it is.
    if (!section && left === undefined) release();
  });
  // The toolbar is outside this frame, so its use sends none of the events below.
  addons.getChannel().on(UPDATE_GLOBALS, release);
  new ResizeObserver(hold).observe(document.getElementById("storybook-docs") ?? document.body);
  for (const type of READER_EVENTS) window.addEventListener(type, release, { capture: true, passive: true });

  document.addEventListener("click", (event) => {
    const link = (event.target as Element).closest?.(".sbdocs-content a[href]:not(.docs-story *)");
    if (!link) return;
    places.set(address, window.scrollY);
    // Storybook puts the section in the address itself. The browser would add a second step to the history.
    if (link.getAttribute("href")!.startsWith("#")) event.preventDefault();
  });
}
