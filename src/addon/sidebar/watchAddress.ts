import { DOCS_RENDERED, SET_CURRENT_STORY } from "storybook/internal/core-events";
import type { API } from "storybook/manager-api";
import { LOCATED, type Location, type Section } from "../facts/sections";
import { mendAddress, placeOf } from "./address";

const STEP = "styled-foundry/step";

/** Storybook's router is out of an addon's reach, so each address is mended as it goes into the history. */
export function mendHistory(): void {
  const { pushState, replaceState } = history;
  const write =
    (isPush: boolean): History["pushState"] =>
    (state, unused, given) => {
      const url = mendAddress(String(given ?? location.href), location.href, isPush);
      const [from, to] = [placeOf(location.href), placeOf(url)];
      // A switch of the toolbar is no step, though Storybook makes it one where the address has a section.
      const isStep = isPush && !(to.section && to.page === from.page && to.section === from.section);
      (isStep ? pushState : replaceState).call(history, state, unused, url);
      // The reader may also follow a link to the section that the address names already.
      if (isStep || (isPush && !String(given).includes("&", String(given).indexOf("#"))))
        window.dispatchEvent(new Event(STEP));
    };
  history.pushState = write(true);
  history.replaceState = write(false);
  history.replaceState(history.state, "", location.href);
}

/** Tells the preview which section to show, whenever a page is drawn or the reader moves within one. */
export function announceSections(api: API): void {
  let drawn: string | undefined;
  let isReturn = false;

  /** Storybook lists a visit to a section that it doesn't know under the page's own key, and then can't remove the copies. */
  function makeKnown(page: string, id: string): void {
    const { anchors = [] } = (api.getData(page) ?? {}) as { anchors?: Section[] };
    if (id && !anchors.some((each) => each.id === id))
      void api.updateStory(page, { anchors: [...anchors, { id, title: id.replaceAll("-", " ") }] } as never);
  }

  function announce(): void {
    const { page, section } = placeOf(location.href);
    if (!page || page !== drawn) return;
    makeKnown(page, section);
    api.emit(LOCATED, { page, section, isReturn } satisfies Location);
    isReturn = false;
  }

  api.on(DOCS_RENDERED, (page: string) => {
    // A switch of the toolbar draws the same page again.
    if (page === drawn) return;
    drawn = page;
    announce();
  });
  api.on(SET_CURRENT_STORY, () => (drawn = undefined));
  window.addEventListener(STEP, announce);
  window.addEventListener("popstate", () => {
    isReturn = true;
    announce();
  });
}
